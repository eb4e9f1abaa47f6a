package fi.pykala.design;

import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.base.threads.Workers;
import fi.pykala.input.DetailCase;
import fi.pykala.input.LoadCases;
import fi.pykala.input.loads.rows.Ledger;
import fi.pykala.result.DetailResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tries the rows of load tables that may or may not be design loads. One that its detail holds is
 * dropped. Any other stays among the load cases, so the detail cannot pass before the user chooses.
 */
final class Doubtful {
  private static final int NAMED = 12;

  private final List<DetailCase> details = new ArrayList<>();
  private final List<String> kept = new ArrayList<>();

  Doubtful(List<DetailCase> given, Runner runner) {
    List<DetailCase> trials =
        given.stream()
            .filter(detail -> detail.loads().hasDoubtful())
            .map(detail -> detail.under(detail.loads().where(detail.loads()::isDoubtful)))
            .toList();
    Map<String, DetailResult> tried = new HashMap<>();
    // A detail that cannot be checked keeps all its rows, and the run itself then says why.
    runner
        .check(trials, Workers.cores(), done -> {}, new Problems())
        .forEach(result -> tried.put(result.id(), result));
    for (DetailCase detail : given) {
      DetailResult trial = tried.get(detail.id());
      details.add(trial == null ? detail : detail.under(settled(detail, trial)));
    }
  }

  private LoadCases settled(DetailCase detail, DetailResult trial) {
    LoadCases loads = detail.loads();
    BitSet held = new BitSet();
    int next = 0;
    for (int load = 0; load < loads.size(); load++) {
      if (!loads.isDoubtful(load)) {
        continue;
      }
      held.set(load, trial.loads().get(next++).status().isAcceptable());
      if (!held.get(load) && kept.size() <= NAMED) {
        kept.add(detail.id() + ": " + loads.id(load));
      }
    }
    return held.cardinality() == loads.size() ? loads : loads.where(load -> !held.get(load));
  }

  /** The details, without the doubtful load cases that they hold. */
  List<DetailCase> details() {
    return details;
  }

  /** The warning that names those that stayed, if any did. */
  List<Text> notices() {
    return kept.isEmpty()
        ? List.of()
        : List.of(Text.of("loads.undecided", Ledger.list(kept, NAMED)));
  }
}
