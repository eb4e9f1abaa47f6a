package fi.pykala.authoring.probe;

import fi.pykala.authoring.search.Dial;
import fi.pykala.authoring.search.Digits;
import fi.pykala.authoring.search.Space;
import fi.pykala.authoring.search.Specimen;
import fi.pykala.rulebook.model.Worse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * One way to make details worse, which a law allows.
 *
 * @param paths the inputs that it changes
 * @param isSmooth whether every detail between the two exists too
 * @param change what it does to a detail
 */
record Worsening(List<String> paths, boolean isSmooth, UnaryOperator<Specimen> change) {
  /** One of a law's ways at random, if a specimen has anything that it could change. */
  static Optional<Worsening> drawn(Worse law, List<Dial> dials, Specimen base, Space space) {
    if (law.together()) {
      List<String> paths =
          dials.stream()
              .filter(dial -> law.more().contains(dial.pattern()))
              .map(Dial::path)
              .toList();
      double factor = growth(space);
      return Optional.of(new Worsening(paths, true, specimen -> specimen.scaled(paths, factor)));
    }
    List<Supplier<Worsening>> ways = new ArrayList<>();
    for (Dial dial : dials) {
      boolean isGiven = base.has(dial.path());
      boolean hasValue =
          isGiven
              || (!dial.field().fallback().isEmpty()
                  && (dial.group().isEmpty() || base.has(dial.group())));
      boolean grows = law.more().contains(dial.pattern());
      if (hasValue && (grows || law.less().contains(dial.pattern()))) {
        ways.add(
            () -> dial.isNumeric() ? moved(dial, grows, space) : chosen(dial, grows, law, space));
      }
      if (isGiven && law.dropped().contains(dial.pattern())) {
        ways.add(() -> step(dial, specimen -> specimen.without(dial.path())));
      }
      if (!isGiven && law.added().contains(dial.pattern())) {
        ways.add(() -> added(dial, space.given(base, dial)));
      }
    }
    return ways.isEmpty() ? Optional.empty() : Optional.of(space.any(ways).get());
  }

  private static double growth(Space space) {
    double factor = space.factor();
    return Digits.rounded(Math.max(factor, 1 / factor) + 0.01, 3);
  }

  private static Worsening step(Dial dial, UnaryOperator<Specimen> change) {
    return new Worsening(List.of(dial.path()), false, change);
  }

  private static Worsening added(Dial dial, Specimen donor) {
    return step(
        dial,
        specimen ->
            specimen.has(dial.path())
                ? specimen
                : specimen.copying(dial.path(), donor, dial.path()));
  }

  private static Worsening moved(Dial dial, boolean grows, Space space) {
    double factor = grows ? growth(space) : 1 / growth(space);
    double first = Digits.rounded(10 * space.factor() * space.factor(), 2);
    return new Worsening(
        List.of(dial.path()),
        !dial.isWhole(),
        specimen -> {
          double old = dial.numberIn(specimen);
          double next = old == 0 && grows ? first : Digits.rounded(old * factor, 3);
          if (dial.isWhole()) {
            next = grows ? Math.ceil(next) : Math.floor(next);
          }
          return Double.isNaN(old) ? specimen : specimen.with(dial.path(), next);
        });
  }

  // Where the law orders the choices by a symbol, only the two calculations can tell which is
  // worse.
  private static Worsening chosen(Dial dial, boolean grows, Worse law, Space space) {
    String word = space.any(dial.words());
    return step(
        dial,
        specimen -> {
          String old =
              specimen.has(dial.path()) ? specimen.text(dial.path()) : dial.field().fallback();
          int from = dial.words().indexOf(old);
          boolean isWorse =
              from >= 0 && (!law.by().isEmpty() || (dial.words().indexOf(word) > from) == grows);
          return isWorse ? specimen.with(dial.path(), word) : specimen;
        });
  }
}
