package fi.pykala.authoring.upgrade;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Text;
import java.util.List;

/**
 * What became of a firm's edits in an upgrade.
 *
 * @param kept those that are in the new rules
 * @param conflicts those that are not, because we changed the same thing
 */
public record Outcome(List<Problem> kept, List<Problem> conflicts) {
  void keep(Place place, Object what) {
    Problem line = new Problem(place, Text.of("upgrade.kept", what));
    if (kept.stream().noneMatch(said -> said.in(Lang.EN).equals(line.in(Lang.EN)))) {
      kept.add(line);
    }
  }

  void conflict(Place place, String key, Object... arguments) {
    conflicts.add(new Problem(place, Text.of(key, arguments)));
  }
}
