package fi.pykala.result;

import fi.pykala.engine.Scope;
import fi.pykala.engine.drools.Program;
import fi.pykala.input.DetailCase;
import fi.pykala.input.LoadCases;
import java.util.List;
import java.util.function.Function;

/**
 * Fires a detail's rules again. A large run keeps only its verdicts, and gets a trace back this way
 * when asked.
 *
 * @param program the compiled rules
 * @param checker checks some details, and leaves out any that are impossible
 */
public record Replay(Program program, Function<List<DetailCase>, List<DetailResult>> checker) {
  /** The detail's own trace. */
  Scope detail(DetailCase detail) {
    return program.detail(detail);
  }

  /** The traces of some of its load cases. */
  List<Scope> loads(Scope detail, LoadCases loads, int[] indexes) {
    return program.loads(detail, loads, indexes);
  }

  /** Checks variants of a detail, and leaves out any that are impossible. */
  List<DetailResult> variants(List<DetailCase> details) {
    return checker.apply(details);
  }
}
