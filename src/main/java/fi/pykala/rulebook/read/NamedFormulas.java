package fi.pykala.rulebook.read;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.FormulaParser;
import fi.pykala.rulebook.model.Citation;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes out the named formulas that one rule calls, and remembers where each symbol's formula
 * comes from.
 */
final class NamedFormulas {
  private final Descriptions folder;
  private final Citation own;
  private final Map<String, String> sources = new HashMap<>();

  /** For a rule with this citation. */
  NamedFormulas(Descriptions folder, Citation own) {
    this.folder = folder;
    this.own = own;
  }

  /** The formula of one of the rule's calls. */
  Expr parse(String symbol, String text, Place place) {
    return FormulaParser.parse(
        text, place, (name, arguments) -> call(symbol, name, arguments, place));
  }

  /** The rule's tags that cite the formulas of other clauses. */
  Map<String, String> tags() {
    return sources;
  }

  private Expr call(String symbol, String name, List<Expr> arguments, Place place) {
    String id = name.substring(0, name.indexOf('.'));
    Guide guide =
        folder.guideIds().stream()
            .filter(each -> spelt(each).equals(id))
            .map(folder::guide)
            .findFirst()
            .orElse(null);
    Guide.Formula formula =
        guide == null ? null : guide.formulas().get(name.substring(id.length() + 1));
    if (guide == null || formula == null) {
      throw new Refusal(
          place, "value.unknown", Text.of("word.formula"), name, Nearest.hint(name, names()));
    }
    if (formula.of().size() != arguments.size()) {
      throw new Refusal(place, "drl.arguments", name, String.join(", ", formula.of()));
    }
    if (!guide.id().equals(own.guide()) || !formula.clause().equals(own.clause())) {
      // The outermost call is read last, and is the one to cite.
      sources.put(
          Rule.SOURCE + symbol,
          guide.cite(formula.clause()).with(formula.equation(), "", "").in(Lang.EN));
    }
    return formula.applied(arguments);
  }

  private List<String> names() {
    return folder.guideIds().stream()
        .flatMap(
            id -> folder.guide(id).formulas().keySet().stream().map(name -> spelt(id) + "." + name))
        .toList();
  }

  // A hyphen would be a minus.
  private static String spelt(String guide) {
    return guide.replace('-', '_');
  }
}
