package fi.pykala.authoring.manual;

import fi.pykala.base.text.Lang;
import fi.pykala.render.TextTable;
import fi.pykala.rulebook.lang.PlainNotation;
import fi.pykala.rulebook.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A manual's words and our formulas, as plain text. */
public final class ManualOutput {
  private ManualOutput() {}

  /** The passages, each under its title. */
  public static List<String> passages(List<Manuals.Passage> passages, Lang lang) {
    return passages.stream()
        .flatMap(
            passage ->
                Stream.concat(
                    Stream.of(passage.title().in(lang)),
                    passage.lines().stream().map(line -> "  | " + plain(line))))
        .map(TextTable::safe)
        .toList();
  }

  /**
   * The formulas of some rules. One that has a number follows the manual's equation of that number.
   */
  public static List<String> formulas(List<Rule> rules, List<Manuals.Passage> passages, Lang lang) {
    List<String> lines = new ArrayList<>();
    for (Rule rule : rules.stream().filter(rule -> !Formula.of(rule).isEmpty()).toList()) {
      lines.add("  " + rule.name());
      passages.stream()
          .flatMap(passage -> passage.equations(rule.citation().equation()).stream())
          .distinct()
          .forEach(line -> lines.add("    | " + plain(line)));
      Formula.of(rule)
          .forEach(formula -> lines.add("      " + formula.in(PlainNotation.INSTANCE, lang)));
    }
    return lines.stream().map(TextTable::safe).toList();
  }

  private static String plain(String line) {
    return Tex.line(line, PlainNotation.INSTANCE, prose -> prose.replace("\t", "  "), math -> math);
  }
}
