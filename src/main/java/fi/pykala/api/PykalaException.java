package fi.pykala.api;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Refusal;
import java.util.List;
import java.util.function.Supplier;

/** Bad input or bad rules. Nothing was checked. */
public final class PykalaException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final String[] problems;

  private PykalaException(Refusal refusal) {
    super(refusal.getMessage());
    problems =
        refusal.problems().stream().map(problem -> problem.in(Lang.EN)).toArray(String[]::new);
  }

  /** Every problem that was found, each with its file, place and cause. */
  public List<String> problems() {
    return List.of(problems);
  }

  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      throw new PykalaException(refusal);
    }
  }
}
