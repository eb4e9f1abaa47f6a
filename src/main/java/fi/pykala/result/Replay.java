package fi.pykala.result;

import fi.pykala.cases.DetailCase;
import fi.pykala.cases.LoadCases;
import fi.pykala.facts.Scope;
import java.util.List;

/**
 * Fires a detail's rules again. A large run keeps only its verdicts, and gets a trace back this way
 * when asked.
 */
public interface Replay {
  /** The detail's own trace. */
  Scope detail(DetailCase detail);

  /** The traces of some of its load cases. */
  List<Scope> loads(Scope detail, LoadCases loads, int[] indexes);

  /** Checks variants of a detail, and leaves out any that are impossible. */
  List<DetailResult> variants(List<DetailCase> details);
}
