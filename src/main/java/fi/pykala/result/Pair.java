package fi.pykala.result;

import fi.pykala.base.text.Numbers;
import fi.pykala.engine.Finding;
import fi.pykala.engine.Scope;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.model.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells whether a new member harms one that fails already. The two are tried with no others beside
 * them, since a third that is nearer still would hide the harm.
 */
final class Pair {
  private Pair() {}

  /**
   * Whether the old member has the same faults, and none of them larger, with the new beside it.
   */
  static boolean spares(DetailCase detail, String list, String added, String old, Replay replay) {
    List<DetailResult> results =
        replay.variants(
            List.of(
                withOnly(detail, list, List.of(old)), withOnly(detail, list, List.of(old, added))));
    if (results.size() < 2) {
      return false;
    }
    Map<String, Double> before = faults(results.get(0));
    return faults(results.get(1)).entrySet().stream()
        .allMatch(fault -> fault.getValue() <= before.getOrDefault(fault.getKey(), -1.0));
  }

  private static DetailCase withOnly(DetailCase detail, String list, List<String> kept) {
    Map<String, Double> inputs = new HashMap<>();
    List<Field> fields = detail.rules().fields(false);
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      if (field.item() >= 0 && field.path().startsWith(list + ".")) {
        String item = list + "." + field.item();
        inputs.putIfAbsent(field.path(), Double.NaN);
        if (kept.contains(item)) {
          inputs.put(
              list + "." + kept.indexOf(item) + field.path().substring(item.length()),
              detail.input(i));
        }
      }
    }
    return detail.with(inputs).focusedOn(Set.of(list + ".0"));
  }

  /** The first member's unmet checks, each with its largest utilisation or else 0. */
  private static Map<String, Double> faults(DetailResult whole) {
    Map<String, Double> faults = new HashMap<>();
    DetailResult member = whole.members().get(0).result();
    addFaults(member.scope(), faults);
    member.everyScope().forEach(load -> addFaults(load, faults));
    return faults;
  }

  private static void addFaults(Scope scope, Map<String, Double> faults) {
    for (Finding finding : scope.tally().findings()) {
      if (!finding.status().isAcceptable()) {
        double size =
            Double.isNaN(finding.utilisation()) ? 0 : Numbers.level(finding.utilisation());
        faults.merge(finding.statement().id(), size, Math::max);
      }
    }
  }
}
