package fi.pykala.rulebook.model;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import java.util.Collection;

/** A name in a YAML file that must stand for something. */
public record Reference(Sort sort, String name, Place place) {
  /** Reports it if it is none of the valid names. */
  public void check(Collection<String> valid, Problems problems) {
    if (!valid.contains(name)) {
      problems.add(
          place,
          "value.unknown",
          Text.of("sort." + sort),
          Nearest.clip(name),
          Nearest.hint(name, valid));
    }
  }

  /** Whether it may be a symbol that only some of a kind's guides have. */
  public boolean mayBeOneGuides() {
    return place.key().startsWith("compare.") || place.key().startsWith("worse.");
  }
}
