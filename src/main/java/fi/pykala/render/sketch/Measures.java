package fi.pykala.render.sketch;

import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Step;
import fi.pykala.result.Supply;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.DrawingType;
import fi.pykala.rulebook.model.Starred;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a drawing may read of a detail under one load case: the symbols that it has declared. */
public final class Measures {
  private final DrawingType drawing;
  private final DetailResult result;
  private final Calculation values;

  Measures(DrawingType drawing, DetailResult result, Calculation values) {
    this.drawing = drawing;
    this.result = result;
    this.values = values;
  }

  /** A symbol's value, or NaN. */
  public double value(String symbol) {
    return values.value(declared(symbol));
  }

  public boolean has(String symbol) {
    return !Double.isNaN(value(symbol));
  }

  /** The value of a force or a cut, of which there is none where it has no value. */
  public double orZero(String symbol) {
    return has(symbol) ? value(symbol) : 0;
  }

  /** The word that an input was given as, or empty. */
  public String word(String symbol) {
    return values.scope().text(declared(symbol));
  }

  /** The body that a symbol holds, if it holds one of this type. */
  public <T> Optional<T> body(String symbol, Class<T> type) {
    return Optional.ofNullable(values.scope().view().body(Expr.Symbol.of(declared(symbol))))
        .filter(type::isInstance)
        .map(type::cast);
  }

  /** The actions that are not zero, each with its unit. */
  public String actions(Sketch sketch, String... symbols) {
    List<String> wanted = Stream.of(symbols).map(this::declared).toList();
    return values.inputs().stream()
        .filter(input -> wanted.contains(input.field().symbol()) && input.value() != 0)
        .map(
            input -> sketch.named(input.field().path(), input.value()) + " " + input.field().unit())
        .collect(Collectors.joining("; "));
  }

  public List<Step> checks() {
    return values.checks();
  }

  public DetailResult result() {
    return result;
  }

  /** The same for one of the detail's members, without a load case. */
  public Measures of(DetailResult member) {
    return new Measures(drawing, member, member.calculation());
  }

  private String declared(String symbol) {
    if (drawing.symbols().stream()
        .noneMatch(pattern -> Starred.fits(pattern.replace("?", ""), symbol))) {
      throw new IllegalStateException(
          "The drawing " + drawing.name() + " has not declared " + symbol);
    }
    return symbol;
  }

  /** The senses in which some load case needs the items of the detail's schedule, such as +L. */
  public Set<String> senses() {
    return result.detail().rules().kind().schedule().stream()
        .flatMap(schedule -> schedule.items().values().stream())
        .flatMap(item -> Supply.sensesOf(result.detail(), item).stream())
        .collect(Collectors.toSet());
  }
}
