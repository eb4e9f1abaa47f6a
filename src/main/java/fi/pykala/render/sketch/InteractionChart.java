package fi.pykala.render.sketch;

import fi.pykala.base.text.Lang;
import fi.pykala.engine.Layout;
import fi.pykala.engine.Status;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.Wording;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The interaction curves with the load cases on them. Each curve is traced from its rule's own
 * formula.
 */
public final class InteractionChart {
  private static final int ANGLES = 48;
  private static final int HALVINGS = 24;
  private static final double FARTHEST = 2;
  private static final int NAMED = 8;
  private static final List<String> COLOURS =
      List.of(Sketch.ACCENT, "#0b7a5c", "#8a5a00", "#6b3fa0");
  private static final List<String> DASHES = List.of(Sketch.NONE, "7,3", "2,2", "8,2,2,2");
  private final String across;
  private final String up;

  private record Point(String id, double x, double y, boolean passes) {}

  private InteractionChart(Kind.Curve axes) {
    across = axes.x();
    up = axes.y();
  }

  /** The chart, where the detail's kind declares its axes. */
  public static Optional<Picture> of(DetailResult result, Calculation detail, Lang lang) {
    return result
        .detail()
        .rules()
        .kind()
        .curve()
        .map(axes -> new InteractionChart(axes).draw(result, detail, lang));
  }

  private Picture draw(DetailResult result, Calculation detail, Lang lang) {
    List<Point> points = new ArrayList<>();
    result
        .everyCalculation(detail)
        .forEach(
            load ->
                points.add(
                    new Point(
                        load.id(),
                        load.value(across),
                        load.value(up),
                        result.loads().get(load.load()).status().isAcceptable())));
    List<Point> shown =
        points.stream().filter(point -> !Double.isNaN(point.x() + point.y())).toList();
    double size =
        Math.min(
            FARTHEST,
            Math.max(
                1.1,
                0.1
                    + shown.stream()
                        .mapToDouble(point -> Math.max(point.x(), point.y()))
                        .max()
                        .orElse(0)));
    Sketch sketch = new Sketch(lang, 0, -size, size, 0, 210, 210);
    axes(sketch, size, result.detail().rules().wording(), lang);
    int index = 0;
    for (Map.Entry<String, Expr> curve : curves(result, detail.scope().layout()).entrySet()) {
      double[] line =
          IntStream.rangeClosed(0, ANGLES)
              .mapToObj(i -> reach(curve.getValue(), Math.PI / 2 * i / ANGLES))
              .flatMapToDouble(Arrays::stream)
              .toArray();
      String colour = COLOURS.get(index % COLOURS.size());
      String dashes = DASHES.get(index % DASHES.size());
      double legend = -size + sketch.px(8 + 15.0 * index++);
      sketch.patterned(colour, 1.6, dashes, line);
      sketch.patterned(
          colour, 1.6, dashes, size + sketch.px(8), legend, size + sketch.px(36), legend);
      sketch.label(
          size + sketch.px(42),
          legend,
          -1,
          sketch.say("cite.equationWord") + " " + curve.getKey(),
          colour);
    }
    shown.forEach(
        point ->
            mark(
                sketch,
                point,
                size,
                shown.size() <= NAMED || point.id().equals(points.get(result.governing()).id())));
    sketch.label(
        size + sketch.px(8), -sketch.px(26), -1, "● " + Status.PASS.text().in(lang), Sketch.INK);
    sketch.label(
        size + sketch.px(8), -sketch.px(11), -1, "× " + Status.FAIL.text().in(lang), Sketch.LOAD);
    if (shown.size() < points.size()) {
      sketch.label(
          size / 2,
          sketch.px(44),
          0,
          sketch.say("chart.missing", points.size() - shown.size()),
          Sketch.LOAD);
    }
    return sketch.done();
  }

  private void axes(Sketch sketch, double size, Wording words, Lang lang) {
    for (int tick = 0; tick * 0.5 <= size; tick++) {
      double at = tick * 0.5;
      sketch.line("#d5dae0", 0.8, at, 0, at, -size);
      sketch.line("#d5dae0", 0.8, 0, -at, size, -at);
      sketch.label(at, sketch.px(11), 0, sketch.show(at), Sketch.INK);
      sketch.label(-sketch.px(6), -at, 1, sketch.show(at), Sketch.INK);
    }
    sketch.line(Sketch.INK, 1, 0, -size, 0, 0, size, 0);
    sketch.label(
        size / 2,
        sketch.px(28),
        0,
        SymbolName.of(across, lang).plain() + ": " + words.symbol(across).in(lang),
        Sketch.INK);
    sketch.label(
        -sketch.px(20),
        -size - sketch.px(14),
        -1,
        SymbolName.of(up, lang).plain() + ": " + words.symbol(up).in(lang),
        Sketch.INK);
  }

  private static void mark(Sketch sketch, Point point, double size, boolean named) {
    double x = Math.min(point.x(), size);
    double y = -Math.min(point.y(), size);
    sketch.point(x, y, point.passes());
    if (named) {
      sketch.name(
          x + sketch.px(6),
          y + sketch.px(point.y() >= size ? 9 : -8),
          -1,
          point.id().substring(0, Math.min(16, point.id().length()))
              + (Math.max(point.x(), point.y()) > size ? " " + sketch.say("chart.off") : ""),
          point.passes() ? Sketch.INK : Sketch.LOAD);
    }
  }

  // The checks that are formulas of the two axes alone, by equation: those that fired, or else the
  // first.
  private Map<String, Expr> curves(DetailResult result, Layout layout) {
    Map<String, Expr> all = new TreeMap<>();
    Map<String, Expr> fired = new TreeMap<>();
    Set<String> names = result.loadRules().stream().map(Rule::name).collect(Collectors.toSet());
    for (Rule rule : layout.rules().rules()) {
      rule.statements().stream()
          .filter(statement -> statement.verb() == Verb.CHECK)
          .map(check -> expanded(check.formula().parts().get(0), layout))
          .filter(
              formula ->
                  formula.symbols().size() == 2
                      && Stream.of(across, up)
                          .allMatch(
                              axis ->
                                  formula.symbols().stream()
                                      .anyMatch(symbol -> symbol.startsWith(axis))))
          .forEach(
              formula ->
                  (names.contains(rule.name()) ? fired : all)
                      .putIfAbsent(rule.citation().equation(), formula));
    }
    return fired.isEmpty()
        ? all.entrySet().stream()
            .limit(1)
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))
        : fired;
  }

  private static Expr expanded(Expr formula, Layout layout) {
    return formula instanceof Expr.Symbol symbol
        ? layout.stages().producers(symbol.name()).stream()
            .flatMap(rule -> rule.statements().stream())
            .filter(statement -> statement.name().equals(symbol))
            .map(Statement::formula)
            .findFirst()
            .orElse(formula)
        : formula;
  }

  private double[] reach(Expr formula, double angle) {
    double x = Math.max(0, Math.cos(angle));
    double y = Math.sin(angle);
    double inside = 0;
    double outside = 1 / Math.max(x, y);
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (inside + outside) / 2;
      if (formula.value(
              Values.of(
                  formula.symbols().stream()
                      .collect(
                          Collectors.toMap(
                              symbol -> symbol,
                              symbol -> middle * (symbol.startsWith(across) ? x : y)))))
          <= 1) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return new double[] {inside * x, -inside * y};
  }
}
