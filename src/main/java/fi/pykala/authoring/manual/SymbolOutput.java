package fi.pykala.authoring.manual;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.render.TextTable;
import fi.pykala.rulebook.lang.PlainNotation;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A symbol's views as text. */
public final class SymbolOutput {
  private SymbolOutput() {}

  /** The lines of one view. */
  public static List<String> lines(SymbolView view, Lang lang) {
    List<String> lines = new ArrayList<>();
    lines.add(
        (view.symbol() + ": " + view.title().in(lang)).strip()
            + " ("
            + view.rules().guide().name()
            + ", "
            + view.rules().kind().id()
            + ")");
    view.input()
        .ifPresent(
            input ->
                lines.add(
                    "  "
                        + Text.of("show.input", input.path(), input.spec().place().text())
                            .in(lang)));
    section(
        "show.formulas",
        view.givers().stream().flatMap(rule -> formulas(view, rule, lang)),
        lines,
        lang);
    section("show.tables", view.tables().stream().map(table -> table.place().file()), lines, lang);
    section("show.users", view.users().stream().map(rule -> named(rule, lang)), lines, lang);
    return lines.stream().map(TextTable::safe).toList();
  }

  private static Stream<String> formulas(SymbolView view, Rule rule, Lang lang) {
    return Stream.concat(
        Stream.of(named(rule, lang)),
        view.callsOf(rule).stream()
            .map(
                call ->
                    "  "
                        + formula(call, lang)
                        + "  ["
                        + rule.citationOf(call.id()).in(lang)
                        + "]"));
  }

  private static String formula(Statement call, Lang lang) {
    return call.formula().equals(Statement.NO_FORMULA)
        ? call.verb().spelling() + "(" + call.id() + ")"
        : new Formula(call, "").in(PlainNotation.INSTANCE, lang);
  }

  private static String named(Rule rule, Lang lang) {
    return rule.name() + "  (" + rule.place().text().in(lang) + ")";
  }

  private static void section(String title, Stream<String> items, List<String> lines, Lang lang) {
    List<String> indented = items.map(item -> "    " + item).toList();
    if (!indented.isEmpty()) {
      lines.add("  " + Text.of(title).in(lang) + ":");
      lines.addAll(indented);
    }
  }
}
