package fi.pykala.report;

import fi.pykala.drawing.Drawings;
import fi.pykala.drawing.InteractionChart;
import fi.pykala.drawing.Markup;
import fi.pykala.drawing.Picture;
import fi.pykala.facts.Status;
import fi.pykala.formula.SymbolName;
import fi.pykala.output.TextTable;
import fi.pykala.output.View;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.result.Step;
import fi.pykala.rulebook.Field;
import fi.pykala.text.Lang;
import fi.pykala.text.Numbers;
import fi.pykala.text.Text;
import java.io.Writer;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the report's templates show of a run.
 *
 * @param run the result
 * @param view its language, and which load cases get their steps
 * @param medium where it will be read
 */
public record Report(RunResult run, View view, Medium medium) {
  private static final int LISTED_LOADS = 200;
  private static final double BAR_END = 1.5;

  /** A file for a browser, a PDF, or the workbench, where clauses are links. */
  public enum Medium {
    HTML,
    PDF,
    WORKBENCH
  }

  /** Writes the report as one HTML file. */
  public static void writeHtml(RunResult run, View view, Writer out) {
    Templates.render(
        "report",
        Map.of(
            "report",
            new Report(run, view, Medium.HTML),
            "details",
            run.details(),
            "first",
            true,
            "last",
            true),
        out);
  }

  public Lang lang() {
    return view.lang();
  }

  /** A message of the catalogues. */
  public String say(String key, Object... arguments) {
    return view.say(key, arguments);
  }

  /** Some words, free of control characters. */
  public String in(Text text) {
    return TextTable.safe(text.in(lang()));
  }

  /** A line of the title block. The date is today's unless the case gives one. */
  public String header(String key) {
    String today =
        LocalDate.now(java.time.ZoneId.systemDefault())
            .format(java.time.format.DateTimeFormatter.ofPattern(say("report.dateFormat")));
    return TextTable.safe(run.header().getOrDefault(key, key.equals("date") ? today : ""));
  }

  public String style() {
    return Templates.asset("report.css")
        + Templates.asset(medium == Medium.PDF ? "report-pdf.css" : "report-screen.css");
  }

  /** A verdict with a sign, so that it never rests on colour alone. */
  public String verdict(Status status) {
    return signed(status, lang());
  }

  /** The same, in any language. */
  public static String signed(Status status, Lang lang) {
    return Map.of(Status.PASS, "✓", Status.FAIL, "✗", Status.OUT_OF_SCOPE, "?", Status.SIZED, "→")
            .get(status)
        + "\u00a0"
        + status.text().in(lang);
  }

  public String utilisation(double value) {
    return Numbers.utilisation(value, lang());
  }

  /** What governs a detail, and in which load case if it has several. */
  public String governing(DetailResult result) {
    return in(
        lang ->
            (result.loads().size() > 1 ? result.detail().loads().id(result.governing()) + ": " : "")
                + result.describe(result.worst()).in(lang));
  }

  /** The length of a utilisation's bar, in percent of its track. */
  public long barLength(double value) {
    return Math.round(100 * Math.min(value, BAR_END) / BAR_END);
  }

  /** A step's line, typeset. */
  public String math(Step step) {
    return medium == Medium.PDF
        ? String.join("", step.equation(new BoxedMath(), lang()))
        : step.equation(new MathMl(), lang()).stream()
            .map(piece -> "<math displaystyle=\"true\">" + piece + "</math>")
            .collect(Collectors.joining(" "));
  }

  /** Why a step's rule fired, with its symbols typeset. */
  public String since(Step step) {
    return Markup.subscripted(say("step.since", step.because(lang())), "<sub>", "</sub>");
  }

  /** An input's symbol, typeset. */
  public String symbol(Field field) {
    return field.isNumeric() && !field.symbol().matches("[a-z]{6}.*")
        ? new BoxedMath().symbol(SymbolName.of(field.symbol()))
        : "";
  }

  /** The drawings of a detail under its governing load case. */
  public List<String> drawings(DetailResult result, Calculation detail) {
    Calculation values =
        result.loads().isEmpty() ? detail : result.calculations(detail, result.governing()).get(0);
    return Drawings.of(result.detail().rules().kind().node().get("drawing").text(), values, lang())
        .stream()
        .map(picture -> markup(picture, in(result.detail().rules().kind().title())))
        .toList();
  }

  /** The interaction chart, or empty. */
  public String chart(DetailResult result, Calculation detail) {
    return InteractionChart.of(result, detail, lang())
        .map(picture -> markup(picture, say("report.curve")))
        .orElse("");
  }

  /**
   * The load cases that are listed: all of them, or of very many the most utilised, in input order.
   */
  public List<Calculation> listed(DetailResult result, Calculation detail) {
    Comparator<Integer> worstFirst =
        Comparator.comparing((Integer load) -> result.loads().get(load).status().isAcceptable())
            .thenComparingDouble(load -> -result.loads().get(load).utilisation());
    return result.calculations(
        detail,
        IntStream.range(0, result.loads().size())
            .boxed()
            .sorted(worstFirst)
            .limit(LISTED_LOADS)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray());
  }

  /** The actions that a load case gives. */
  public String actions(Calculation load) {
    return load.inputs().stream()
        .filter(Calculation.Input::given)
        .map(input -> in(input.text()).replace(' ', '\u00a0'))
        .collect(Collectors.joining("; "));
  }

  private String markup(Picture picture, String title) {
    return medium == Medium.PDF ? picture.layered() : picture.svg(title);
  }
}
