package fi.pykala.design.sizing;

import fi.pykala.result.Supply;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one piece of a group of bars must be to serve some details.
 *
 * @param masses the mass of one piece, which follows its length, by the item of the schedule
 * @param senses the senses in which the items are needed
 */
record Need(Map<String, Double> masses, Map<String, Set<String>> senses) {
  /** The need of the items that a group adds. It is empty if the rules give no mass for one. */
  static Optional<Need> of(List<Supply> supplies, String group) {
    List<Supply> own =
        supplies.stream().filter(supply -> supply.spec().group().equals(group)).toList();
    if (own.isEmpty() || own.stream().anyMatch(supply -> Double.isNaN(supply.pieceMass()))) {
      return Optional.empty();
    }
    return Optional.of(
        new Need(
            own.stream().collect(Collectors.toMap(Supply::key, Supply::pieceMass)),
            own.stream()
                .collect(Collectors.toMap(Supply::key, supply -> Set.copyOf(supply.senses())))));
  }

  /** The least that meets both needs. */
  Need and(Need other) {
    Map<String, Double> heavier = new HashMap<>(masses);
    other.masses.forEach((item, mass) -> heavier.merge(item, mass, Math::max));
    Map<String, Set<String>> every = new HashMap<>(senses);
    other.senses.forEach(
        (item, own) ->
            every.merge(
                item,
                own,
                (one, more) ->
                    Stream.concat(one.stream(), more.stream()).collect(Collectors.toSet())));
    return new Need(heavier, every);
  }

  /** The mass that each one of the group's number adds. */
  double mass() {
    return masses.entrySet().stream()
        .mapToDouble(
            item ->
                item.getValue() * Math.max(1, senses.getOrDefault(item.getKey(), Set.of()).size()))
        .sum();
  }
}
