package fi.pykala.render;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.result.RunResult;
import fi.pykala.result.Selection;
import java.util.List;

/**
 * How a result is to be shown.
 *
 * @param lang the language
 * @param explain whether to show the steps
 * @param summary whether a report has only its cover
 * @param selection which load cases' steps
 */
public record View(Lang lang, boolean explain, boolean summary, Selection selection) {
  /** A view with the usual selection of load cases. */
  public static View of(RunResult run, Lang lang, boolean explain) {
    return new View(lang, explain, false, Selection.of(run, List.of()));
  }

  /** A message of the catalogues. */
  public String say(String key, Object... arguments) {
    return Text.of(key, arguments).in(lang);
  }
}
