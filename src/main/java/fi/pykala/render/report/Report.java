package fi.pykala.render.report;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Status;
import fi.pykala.input.Marks;
import fi.pykala.render.Changes;
import fi.pykala.render.TextTable;
import fi.pykala.render.View;
import fi.pykala.render.sketch.Markup;
import fi.pykala.render.sketch.Picture;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.result.Step;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.model.Field;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What every page of a report needs: its words, figures, formulas and pictures in one medium.
 *
 * @param run the result
 * @param view its language, and how much is shown
 * @param medium where it will be read
 * @param placed the pictures that a PDF has left room for, and will paint itself
 */
public record Report(
    RunResult run, View view, Medium medium, List<Picture> placed, Set<String> names) {
  /** The start of the id of the room for a picture, which its index follows. */
  static final String PICTURE = "picture-";

  /** The same for the place of the page number of an entry of the summary. */
  public static final String PAGE = "page-";

  private static final double BAR_END = 1.5;
  private static final int PAGE_WIDTH = 650;
  private static final double SMALLEST = 0.72;

  /** A file for a browser, a PDF, or the workbench, where clauses are links. */
  public enum Medium {
    HTML,
    PDF,
    WORKBENCH
  }

  public Report(RunResult run, View view, Medium medium) {
    this(run, view, medium, new ArrayList<>(), lookalikesIn(run));
  }

  /** The same report with no pictures placed yet, for another thread. */
  Report afresh() {
    return new Report(run, view, medium, new ArrayList<>(), names);
  }

  // The words of the user's ids that would be taken for symbols.
  private static Set<String> lookalikesIn(RunResult run) {
    return run.details().stream()
        .flatMap(
            result ->
                Stream.concat(
                    Stream.of(result.id()),
                    IntStream.range(0, result.loads().size())
                        .mapToObj(result.detail().loads()::id)))
        .flatMap(Markup::lookalikesIn)
        .collect(Collectors.toSet());
  }

  public Lang lang() {
    return view.lang();
  }

  /** A message of the catalogues. */
  public String say(String key, Object... arguments) {
    return TextTable.safe(view.say(key, arguments));
  }

  /** Some words, free of control characters. */
  public String in(Text text) {
    return TextTable.safe(text.in(lang()));
  }

  /** The same as markup, with their symbols typeset. */
  public String typeset(Text text) {
    return Markup.subscripted(in(text), BoxedMath.SYMBOL + "$1<sub>$2</sub></span>", names);
  }

  /** A line of the title block. The date is today's unless the case gives one. */
  public String header(String key) {
    return TextTable.safe(
        run.header()
            .getOrDefault(
                key,
                key.equals("date")
                    ? LocalDate.now(ZoneId.systemDefault())
                        .format(DateTimeFormatter.ofPattern(say("report.dateFormat")))
                    : ""));
  }

  /** The project, its job's number and its revision, as every page names them. */
  public String job() {
    return Stream.of(
            header("project"),
            header("job"),
            header("revision").isEmpty() ? "" : say("report.revised", header("revision")))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  /** A detail's type, element and count, as far as it has them. */
  public String marks(DetailResult result, boolean withType) {
    Marks marks = result.detail().marks();
    return in(
        Text.plain(
            Stream.of(
                    withType && !marks.type().isEmpty() ? say("report.ofType", marks.type()) : "",
                    marks.element(),
                    marks.count() > 1 ? say("report.pieces", marks.count()) : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "))));
  }

  /** The sign that any of some details has changed since an earlier revision, or empty. */
  public String changeMark(List<DetailResult> details) {
    return view.since()
            .filter(
                revision ->
                    details.stream().anyMatch(result -> revision.changeOf(result.id()).isPresent()))
            .isPresent()
        ? "\u00a0Δ"
        : "";
  }

  /** What has become of a detail since then, or empty. */
  public String change(DetailResult result) {
    return view.since()
        .flatMap(
            revision ->
                revision
                    .changeOf(result.id())
                    .map(change -> in(Changes.sentence(revision, change))))
        .orElse("");
  }

  /** The list of sources, each once. */
  public List<String> sources() {
    return run.works().stream()
        .flatMap(
            work ->
                Stream.concat(
                    Stream.of(
                        (work.title().startsWith(work.name() + ",") ? "" : work.name() + ": ")
                            + in(work.localTitle())
                            + ". "
                            + in(work.edition())
                            + "."),
                    work.sources().stream().map(this::in)))
        .distinct()
        .toList();
  }

  /** What the works leave unchecked, each after its name. */
  public List<String> notChecked() {
    return run.works().stream()
        .flatMap(work -> run.notChecked(work).stream().map(text -> work.name() + ": " + in(text)))
        .toList();
  }

  /** What a page starts with, up to its body's content. */
  String opening() {
    return Templates.render(
        "opening",
        Map.of(
            "report",
            this,
            "style",
            Templates.asset("report.css")
                + Templates.asset(medium == Medium.PDF ? "report-pdf.css" : "report-screen.css")));
  }

  /** A verdict with a sign, so that it never rests on colour alone. */
  public String verdict(Status status) {
    return status.signed().in(lang());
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

  /** A detail's kind, and its product or code. */
  public String subject(DetailResult result) {
    return in(result.detail().rules().kind().title()) + ", " + result.detail().subject();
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

  /** Some values on one line, typeset. */
  public String values(List<Step> steps) {
    return steps.stream()
        .map(
            step ->
                String.join("", step.equation(new BoxedMath(), lang()))
                    + (Double.isNaN(step.value()) ? " " + say("step.absent") : ""))
        .collect(Collectors.joining("; "));
  }

  /** Why a step's rule fired, with its symbols typeset, or empty. */
  public String since(String conditions) {
    return conditions.isEmpty() ? "" : typeset(Text.of("step.since", conditions));
  }

  /** An input's value, after its symbol if it has one, typeset. */
  public String input(Calculation.Input input) {
    Field field = input.field();
    // A force from an analysis program has more digits than any step that reads it shows.
    String value =
        Markup.escape(
            field.isLoad()
                ? Numbers.show(input.value(), lang()) + " " + field.unit()
                : field.show(input.value(), lang()));
    return field.hasSymbol()
        ? "<span class=\"value\">"
            + new BoxedMath().symbol(SymbolName.of(field.symbol(), lang()))
            + " = "
            + value
            + "</span>"
        : value;
  }

  /**
   * Pictures side by side, as markup. On paper they shrink to share a line, as far as they stay
   * legible.
   */
  public String pictures(List<Picture> pictures, String title) {
    if (medium != Medium.PDF) {
      return pictures.stream().map(picture -> picture.svg(title)).collect(Collectors.joining());
    }
    double shared =
        Math.max(
            SMALLEST,
            Math.min(1, (double) PAGE_WIDTH / pictures.stream().mapToInt(Picture::width).sum()));
    StringBuilder rooms = new StringBuilder();
    for (Picture picture : pictures) {
      double scale =
          Math.min(shared, (double) PAGE_WIDTH / Math.max(picture.width(), picture.height()));
      rooms.append(
          "<div class=\"room\" id=\""
              + PICTURE
              + placed.size()
              + "\" style=\"width:"
              + (int) (picture.width() * scale)
              + "px;height:"
              + (int) (picture.height() * scale)
              + "px\"></div>");
      placed.add(picture);
    }
    return rooms.toString();
  }
}
