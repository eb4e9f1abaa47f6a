package fi.pykala.base.text;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Bad input or bad rules. It carries every problem found, and is shown without a stack trace. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final transient List<Problem> problems;

  /** Refuses for several problems. */
  public Refusal(List<Problem> problems) {
    super(null, null, false, false);
    this.problems = List.copyOf(problems);
  }

  /** Refuses for one problem, told by a message of the catalogues. */
  public Refusal(Place place, String key, Object... arguments) {
    this(List.of(new Problem(place, Text.of(key, arguments))));
  }

  /** A file that a parser of some format refused. */
  public static Refusal ofSyntax(Place place, String format, @Nullable String message) {
    return new Refusal(place, "file.syntax", format, ParserWords.of(message));
  }

  public List<Problem> problems() {
    return problems;
  }

  @Override
  public String getMessage() {
    return problems.stream().map(problem -> problem.in(Lang.EN)).collect(Collectors.joining("\n"));
  }
}
