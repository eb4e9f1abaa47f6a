package fi.pykala.render;

import fi.pykala.base.text.Lang;
import fi.pykala.engine.Finding;
import fi.pykala.input.DetailCase;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Step;
import fi.pykala.result.Workings;
import fi.pykala.rulebook.lang.PlainNotation;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.model.Field;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** One detail's calculation as text: each formula in symbols, with numbers, and its result. */
final class TextExplanation {
  private static final int WIDTH = 110;
  private static final String INDENT = "      ";

  private TextExplanation() {}

  static void print(DetailResult result, Calculation detail, View view, PrintWriter out) {
    DetailCase written = result.detail();
    String title =
        TextTable.safe(
            result.id()
                + ": "
                + written.rules().kind().title().in(view.lang())
                + ", "
                + written.subject());
    out.println(title + "\n" + "=".repeat(title.length()));
    if (!written.node().get("note").isEmpty()) {
      out.println(TextTable.safe(written.node().get("note").text()));
    }
    out.println(
        written.rules().guide().localTitle().in(view.lang())
            + ". "
            + written.rules().guide().edition().in(view.lang())
            + "\n");
    int[] loads = view.selection().of(result);
    calculation(result, detail, loads, view, out);
    for (DetailResult.Included each : result.members()) {
      heading(result.id() + ", " + each.member().name().in(view.lang()), out);
      calculation(each.result(), each.result().calculation(), loads, view, out);
    }
  }

  // A step of the detail is printed once, before the first load case that rests on it.
  private static void calculation(
      DetailResult result, Calculation detail, int[] loads, View view, PrintWriter out) {
    inputs(detail, view, out);
    Set<String> printed = new HashSet<>();
    Predicate<Step> isNew =
        step -> step.rule().perLoad() || printed.add(step.id() + (step.finding() == null));
    if (loads.length == 0) {
      workings(Workings.whole(List.of(detail)), isNew, view, out);
    }
    for (Calculation load : result.calculations(detail, loads)) {
      heading(view.say("text.load", load.id()), out);
      inputs(load, view, out);
      workings(Workings.whole(List.of(detail, load)), isNew, view, out);
    }
  }

  private static void heading(String text, PrintWriter out) {
    out.println(TextTable.safe(text) + "\n" + "-".repeat(text.length()));
  }

  private static void workings(
      Workings workings, Predicate<Step> isNew, View view, PrintWriter out) {
    section(view.say("report.tabled"), workings.cells(), isNew, view, out);
    workings
        .sections()
        .forEach(
            section ->
                section(
                    section.clause().brief(view.lang()) + ": " + section.summary().in(view.lang()),
                    section.lines(),
                    isNew,
                    view,
                    out));
  }

  private static void section(
      String heading, List<List<Step>> lines, Predicate<Step> isNew, View view, PrintWriter out) {
    List<Step> steps = lines.stream().flatMap(List::stream).filter(isNew).toList();
    if (steps.isEmpty()) {
      return;
    }
    out.println(heading);
    for (int i = 0; i < steps.size(); i++) {
      step(
          steps.get(i),
          i == 0 || !steps.get(i - 1).rule().isSameAs(steps.get(i).rule()),
          view,
          out);
    }
    out.println();
  }

  private static void inputs(Calculation part, View view, PrintWriter out) {
    Lang lang = view.lang();
    TextTable inputs = new TextTable();
    for (Calculation.Input input : part.inputs()) {
      Field field = input.field();
      if (input.given() || (input.read() && part.load() < 0)) {
        inputs.row(
            lang == Lang.EN ? field.path() : "",
            (field.hasSymbol() ? SymbolName.of(field.symbol(), lang).plain() + " = " : "")
                + field.show(input.value(), lang),
            field.label().in(lang) + (input.given() ? "" : " (" + view.say("input.assumed") + ")"));
      }
    }
    inputs.print(out, "  ");
    out.println();
  }

  private static void step(Step step, boolean opensRule, View view, PrintWriter out) {
    Lang lang = view.lang();
    List<String> pieces = step.equation(PlainNotation.INSTANCE, lang);
    Finding finding = step.finding();
    if (step.rule().isRow()) {
      out.println(
          "  "
              + step.label().in(lang)
              + ": "
              + String.join("", pieces)
              + "  ["
              + step.source().in(lang)
              + "]");
      return;
    }
    out.println(
        "  "
            + step.label().in(lang)
            + (finding == null
                ? ""
                : ": " + finding.status().text().in(lang).toUpperCase(Locale.ROOT))
            + "  ["
            + step.source().in(lang)
            + "]");
    if (opensRule && !step.since(lang).isEmpty()) {
      out.println(INDENT + view.say("step.since", step.since(lang)));
    }
    StringBuilder line = new StringBuilder(INDENT);
    for (String piece : pieces) {
      if (line.length() > WIDTH / 3 && line.length() + piece.length() > WIDTH) {
        out.println(line);
        line = new StringBuilder(INDENT + "  ");
      }
      line.append(piece);
    }
    if (finding == null && Double.isNaN(step.value())) {
      line.append(' ').append(view.say("step.absent"));
    }
    if (!pieces.isEmpty()) {
      out.println(line);
    }
    step.message().ifPresent(message -> out.println(INDENT + message.in(lang)));
  }
}
