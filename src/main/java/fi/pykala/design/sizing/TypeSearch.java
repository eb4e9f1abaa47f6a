package fi.pykala.design.sizing;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Refusal;
import fi.pykala.base.threads.Workers;
import fi.pykala.rulebook.model.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds the types with the least steel for some details of one kind. It chooses as if every design
 * served each detail that it is not known to fail, and then checks that choice. What fails is ruled
 * out, and it chooses again. A choice that holds is the best, since nothing sound was ruled out.
 */
final class TypeSearch {
  private final List<Products> details = new ArrayList<>();
  private final Map<String, Shelf> shelves = new LinkedHashMap<>();
  private final int[] counts;
  private final IntConsumer progress;
  private final BitSet begun = new BitSet();

  /** One type, with the indexes of the details that take it. */
  record Type(Design design, List<Integer> details) {}

  /**
   * Some types, the lightest first.
   *
   * @param mass that of them all
   * @param isLeast whether no other choice of as many can be lighter
   */
  record Choice(List<Type> types, double mass, boolean isLeast) {
    int served() {
      return types.stream().mapToInt(type -> type.details().size()).sum();
    }
  }

  /** A search whose listener hears of each detail that has got its first answer. */
  TypeSearch(
      List<Trials> given, boolean isWide, Map<List<Object>, Range> known, IntConsumer progress) {
    this.progress = progress;
    given.forEach(trials -> details.add(new Products(trials, isWide, known)));
    counts = given.stream().mapToInt(trials -> trials.base().marks().count()).toArray();
    Kind kind = given.get(0).base().rules().kind();
    if (kind.schedule().isEmpty() && !kind.size().orElseThrow().groups().isEmpty()) {
      throw new Refusal(kind.place(), "schedule.outdated");
    }
    Set<String> families =
        given.stream()
            .map(trials -> Stock.Offer.of(trials.base()).family())
            .collect(Collectors.toSet());
    Ladder ladder = new Ladder(details.get(0).additions());
    for (int i = 0; i < details.size(); i++) {
      for (Products.Product product : details.get(i).among(families)) {
        shelves
            .computeIfAbsent(
                product.offer().name(), name -> new Shelf(name, product.weight(), ladder))
            .put(i, new Fit(details.get(i), product, ladder));
      }
    }
  }

  /** A detail with a design's product in its place. */
  Candidate candidate(int detail, Design design) {
    return shelfOf(design).fitOf(detail).candidate();
  }

  /**
   * The best choice of at most so many allowed designs, if so few serve all that any design does.
   */
  Optional<Choice> choose(int most, Predicate<Design> allowed) {
    while (true) {
      List<Design> designs =
          Design.unmatched(
              shelves.values().stream()
                  .flatMap(shelf -> shelf.designs().stream())
                  .filter(allowed)
                  .toList());
      Optional<List<Design>> start = Covering.of(designs, most);
      // Even what is not yet ruled out is too little, unless a detail turns out to have no answer.
      if (start.isEmpty()) {
        if (holds(typesOf(Covering.of(designs, details.size()).orElse(designs)))) {
          return Optional.empty();
        }
        continue;
      }
      Assortment assortment = new Assortment(designs, counts, most, start.get());
      assortment.improve();
      if (holds(typesOf(assortment.chosen()))) {
        boolean isLeast = assortment.prove();
        List<Type> types = typesOf(assortment.chosen());
        if (holds(types)) {
          return Optional.of(
              new Choice(
                  types,
                  types.stream()
                      .mapToDouble(
                          type ->
                              type.design().mass()
                                  * type.details().stream().mapToLong(i -> counts[i]).sum())
                      .sum(),
                  isLeast));
        }
      }
    }
  }

  // Each detail takes the first design that serves it.
  private static List<Type> typesOf(List<Design> designs) {
    BitSet taken = new BitSet();
    List<Type> types = new ArrayList<>();
    for (Design design : designs) {
      List<Integer> own =
          design.serves().stream().filter(detail -> !taken.get(detail)).boxed().toList();
      taken.or(design.serves());
      if (!own.isEmpty()) {
        types.add(new Type(design, own));
      }
    }
    return types;
  }

  /** Whether every detail is known to pass with its type. */
  private boolean holds(List<Type> types) {
    List<Map.Entry<Integer, Design>> taken =
        types.stream()
            .flatMap(
                type -> type.details().stream().map(detail -> Map.entry(detail, type.design())))
            .toList();
    Set<Shelf> changed = new HashSet<>();
    Workers.inOrder(
        taken,
        Workers.cores(),
        each ->
            Map.entry(
                each, shelfOf(each.getValue()).fitOf(each.getKey()).confirm(each.getValue().way())),
        done -> {
          int detail = done.getKey().getKey();
          if (!done.getValue()) {
            changed.add(shelfOf(done.getKey().getValue()));
          } else if (!begun.get(detail)) {
            begun.set(detail);
            progress.accept(1);
          }
        });
    changed.forEach(Shelf::outdate);
    return changed.isEmpty();
  }

  private Shelf shelfOf(Design design) {
    return requireNonNull(shelves.get(design.product()));
  }
}
