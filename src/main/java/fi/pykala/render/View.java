package fi.pykala.render;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.design.revision.Revision;
import fi.pykala.result.RunResult;
import fi.pykala.result.Selection;
import java.util.List;
import java.util.Optional;

/**
 * How a result is to be shown.
 *
 * @param lang the language
 * @param explain whether to show the steps
 * @param summary whether each detail has only its row
 * @param selection which load cases' steps
 * @param isByType whether a report gives only the governing detail of each type in full
 * @param since what has changed since an earlier revision, if one was named
 */
public record View(
    Lang lang,
    boolean explain,
    boolean summary,
    Selection selection,
    boolean isByType,
    Optional<Revision> since) {
  public View(Lang lang, boolean explain, boolean summary, Selection selection) {
    this(lang, explain, summary, selection, !explain && !summary, Optional.empty());
  }

  /** A view with the usual selection of load cases. */
  public static View of(RunResult run, Lang lang, boolean explain) {
    return new View(lang, explain, false, Selection.of(run, List.of()));
  }

  /** The same with every detail in full. */
  public View inFull() {
    return new View(lang, explain, summary, selection, false, since);
  }

  /** The same beside an earlier revision, if there is one. */
  public View beside(Optional<Revision> revision) {
    return new View(lang, explain, summary, selection, isByType, revision);
  }

  /** A message of the catalogues. */
  public String say(String key, Object... arguments) {
    return Text.of(key, arguments).in(lang);
  }
}
