package fi.pykala.output;

import fi.pykala.cases.DetailCase;
import fi.pykala.facts.Finding;
import fi.pykala.formula.PlainNotation;
import fi.pykala.formula.SymbolName;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Step;
import fi.pykala.rulebook.Field;
import fi.pykala.text.Lang;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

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
        written.rules().guide().title()
            + ". "
            + written.rules().guide().edition().in(view.lang())
            + "\n");
    part(detail, view, out);
    for (Calculation load : result.calculations(detail, view.selection().of(result))) {
      String heading = TextTable.safe(view.say("text.load", load.id()));
      out.println(heading + "\n" + "-".repeat(heading.length()));
      part(load, view, out);
    }
  }

  private static void part(Calculation part, View view, PrintWriter out) {
    Lang lang = view.lang();
    TextTable inputs = new TextTable();
    for (Calculation.Input input : part.inputs()) {
      Field field = input.field();
      if (input.given() || (input.read() && part.load() < 0)) {
        inputs.row(
            field.path(),
            (field.isNumeric() ? SymbolName.of(field.symbol()).plain() + " = " : "")
                + field.show(input.value(), lang),
            field.label().in(lang) + (input.given() ? "" : " (" + view.say("input.assumed") + ")"));
      }
    }
    inputs.print(out, "  ");
    out.println();
    part.steps().forEach(step -> step(step, view, out));
    out.println();
  }

  private static void step(Step step, View view, PrintWriter out) {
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
    if (!step.because(lang).isEmpty()) {
      out.println(INDENT + view.say("step.since", step.because(lang)));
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
