package fi.pykala.design.sizing;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.numbers.Units;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.input.DetailReader;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Expression;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a detail another product, and keeps its place in the member. */
public final class ProductSwap {
  private ProductSwap() {}

  /**
   * A detail that may be unfinished, with the product that a name gives. Its distances stay as they
   * are if either product is unknown.
   */
  public static Node to(Checker checker, Node detail, Node product) {
    Kind kind = new DetailReader(checker.book()).kindOf(detail);
    Node swapped = detail.with(kind.chosenBy(), product);
    SizeSpec spec = kind.size().orElse(null);
    if (spec == null || spec.follow().isEmpty()) {
      return swapped;
    }
    Optional<Values> before = figures(checker, kind, detail);
    Optional<Values> after = figures(checker, kind, swapped);
    return before.isPresent() && after.isPresent()
        ? followed(spec, swapped, before.get(), after.get())
        : swapped;
  }

  // The kind's example stands in for a detail that cannot be read yet.
  private static Optional<Values> figures(Checker checker, Kind kind, Node detail) {
    Node example =
        kind.form()
            .example()
            .withText("id", "example")
            .withText("kind", kind.id())
            .with(kind.chosenBy(), detail.get(kind.chosenBy()));
    return Stream.of(detail, example)
        .flatMap(
            node ->
                new DetailReader(checker.book())
                    .read(node.with("loads", null), new Decimals(true), new Problems()).stream())
        .findFirst()
        .map(checker.runner()::values);
  }

  /** A detail in which each distance that follows the product, plus its formula, is what it was. */
  static Node followed(SizeSpec spec, Node detail, Values before, Values after) {
    Node moved = detail;
    for (Map.Entry<String, Expression> follow : spec.follow().entrySet()) {
      Units.Quantity typed = Units.Quantity.of(detail.at(follow.getKey()).text().strip());
      double shift = follow.getValue().value(before) - follow.getValue().value(after);
      if (Decimals.isNumber(typed.number()) && shift != 0) {
        Place place = detail.at(follow.getKey()).place();
        double distance =
            Units.convert(
                new Decimals(true).read(typed.number(), place),
                Units.power(typed.unit(), "mm", place));
        moved =
            moved.withText(
                follow.getKey(), Numbers.exact(Math.rint((distance + shift) * 1e6) / 1e6));
      }
    }
    return moved;
  }
}
