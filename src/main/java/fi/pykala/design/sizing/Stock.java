package fi.pykala.design.sizing;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.input.DetailCase;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The products and bars that an answer may use.
 *
 * @param only families, products, or patterns with a star; with none, a detail keeps to the
 *     families at hand
 * @param diameters the diameters of added bars; with none, any
 */
public record Stock(List<String> only, List<Double> diameters) {
  public static final Stock ANY = new Stock(List.of(), List.of());

  /** The key of an added group that the diameters limit. */
  private static final String DIAMETER = "diameter";

  /** A product, and the rules that check it. */
  record Offer(String family, String size, RuleSet rules) {
    String name() {
      return family + " " + size;
    }

    String material() {
      return rules.binding().materials().getOrDefault(family, family);
    }

    /** The product that a detail has. */
    static Offer of(DetailCase detail) {
      String[] name = detail.subject().split(" ", 2);
      return new Offer(name[0], name[1], detail.rules());
    }
  }

  /** The stock as it was typed: names between commas, and diameters such as 8, 10 or T12. */
  public static Stock of(List<String> only, String diameters, Place place) {
    List<Double> sizes = new ArrayList<>();
    for (String typed : diameters.split("[,;\\s]+", -1)) {
      double size = Decimals.withPoint(typed.replaceFirst("^[Tt]", ""));
      if (size > 0) {
        sizes.add(size);
      } else if (!typed.isEmpty()) {
        throw new Refusal(place, "number.invalid", Nearest.clip(typed));
      }
    }
    return new Stock(
        only.stream()
            .flatMap(names -> Stream.of(names.split("[,;]", -1)))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList(),
        sizes);
  }

  /** Every product that the rules have for a kind. */
  private static List<Offer> all(Rulebook book, Kind kind) {
    return book.guidesOf(kind.id()).stream()
        .map(guide -> book.set(guide, kind.id()))
        .flatMap(
            rules ->
                rules.binding().families().keySet().stream()
                    .flatMap(
                        family ->
                            rules.sizes().stream().map(size -> new Offer(family, size, rules))))
        .toList();
  }

  /** Refuses a name that is no product of these details' kinds. */
  void refuseUnknown(Rulebook book, List<DetailResult> details) {
    List<Offer> known =
        only.isEmpty()
            ? List.of()
            : details.stream()
                .map(result -> result.detail().rules().kind().id())
                .distinct()
                .flatMap(kind -> all(book, book.kind(kind, Place.of(kind))).stream())
                .toList();
    for (String name : only) {
      if (known.stream().noneMatch(offer -> names(name, offer))) {
        throw new Refusal(
            Place.of("--only"),
            "value.unknown",
            Text.of("word.product"),
            Nearest.clip(name),
            Nearest.hint(
                name,
                known.stream()
                    .map(name.matches(".*\\d.*") ? Offer::name : Offer::family)
                    .distinct()
                    .toList()));
      }
    }
  }

  /**
   * The products that a detail may take, its own family first. They are of its own material unless
   * none of those is in stock.
   *
   * @param atHand the families to keep to where no product is named
   */
  List<Offer> offersFor(Rulebook book, DetailCase detail, Set<String> atHand) {
    Offer own = Offer.of(detail);
    if (only.isEmpty() && atHand.size() == 1) {
      return own.rules().sizes().stream()
          .map(size -> new Offer(own.family(), size, own.rules()))
          .toList();
    }
    List<Offer> stocked =
        all(book, detail.rules().kind()).stream()
            .filter(
                offer ->
                    only.isEmpty()
                        ? atHand.contains(offer.family())
                        : only.stream().anyMatch(name -> names(name, offer)))
            .sorted(Comparator.comparing(offer -> !offer.family().equals(own.family())))
            .toList();
    List<Offer> alike =
        stocked.stream().filter(offer -> offer.material().equals(own.material())).toList();
    return alike.isEmpty() ? stocked : alike;
  }

  private static boolean names(String typed, Offer offer) {
    return offer.rules().binding().names(typed, offer.family(), offer.size());
  }

  /** Some groups, with only the diameters in stock. */
  Map<String, SizeSpec.Addition> limiting(Map<String, SizeSpec.Addition> groups) {
    if (diameters.isEmpty()) {
      return groups;
    }
    Map<String, SizeSpec.Addition> limited = new LinkedHashMap<>();
    groups.forEach(
        (key, group) -> {
          limited.put(
              key, group.keeping(DIAMETER, size -> diameters.contains(Decimals.withPoint(size))));
          if (requireNonNull(limited.get(key)).tried().containsValue(List.of())) {
            throw new Refusal(
                Place.of("--diameters"),
                "size.noDiameter",
                String.join(", ", group.tried().getOrDefault(DIAMETER, List.of())));
          }
        });
    return limited;
  }
}
