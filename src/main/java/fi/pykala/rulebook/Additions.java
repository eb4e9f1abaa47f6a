package fi.pykala.rulebook;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.PlainNotation;
import fi.pykala.rulebook.lang.Test;
import fi.pykala.rulebook.lang.Typesetter;
import fi.pykala.rulebook.model.Bilingual;
import fi.pykala.rulebook.model.Citation;
import fi.pykala.rulebook.model.FactPattern;
import fi.pykala.rulebook.model.Messages;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.model.Verb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The rules that are made for one rule set, beside those that were written, with their words. */
final class Additions {
  /** The symbol of the utilisation that a limit bounds. */
  static final String UTILISATION = "eta_max";

  private static final String TAG = "has_tag_";

  final List<Rule> rules = new ArrayList<>();

  /** The symbol that says whether a detail has a tag, by the tag in lower case. */
  final Map<String, String> tags = new LinkedHashMap<>();

  // A user's words are shown as they are, with no stars or braces filled in.
  final Map<String, Text> checks = new HashMap<>();
  final Map<String, Text> mends = new HashMap<>();
  final Map<String, Text> notes = new HashMap<>();

  /** The test that a detail has a tag. */
  Test tagged(String tag) {
    String symbol =
        tags.computeIfAbsent(tag.toLowerCase(Locale.ROOT), unused -> TAG + (tags.size() + 1));
    return new Test.Compare(
        new Expr.Comparison("==", Expr.Symbol.of(symbol), new Expr.Literal(1, "1")));
  }

  /** Adds a rule of one pattern and one call. */
  void add(String name, Citation citation, String type, Test test, Statement call) {
    Place place = call.place();
    Test.All all = test instanceof Test.All parts ? parts : new Test.All(List.of(test));
    rules.add(
        Rule.written(
            name,
            place,
            citation,
            Map.of(Rule.MADE, "true", Rule.BESIDE, "true"),
            List.of(new FactPattern(Table.VARIABLE, type, all, null, place)),
            List.of(call),
            ""));
  }

  /** A call, as a rule would write it. The note is for a limit whose value may be missing. */
  static Statement call(Verb verb, String name, Expr formula, String note, Place place) {
    List<String> arguments =
        verb.arguments().size() == 1
            ? List.of(name)
            : List.of(name, Typesetter.whole(formula, PlainNotation.INSTANCE, Lang.EN));
    return new Statement(
        verb,
        Expr.Symbol.of(name),
        formula,
        note,
        place,
        new Statement.Call(Table.VARIABLE, arguments));
  }

  /** The words of the symbols that these rules have. */
  Messages symbols() {
    Text utilisation = Text.of("bound.largest");
    Bilingual words = new Bilingual(utilisation.in(Lang.EN), utilisation.in(Lang.FI));
    return new Messages(
        Map.of(
            UTILISATION,
            new Messages.Symbol(Optional.of(words), "", Optional.empty(), false, ""),
            TAG + "*",
            new Messages.Symbol(Optional.empty(), "", Optional.empty(), true, "")),
        Map.of(),
        Map.of(),
        Map.of(),
        List.of());
  }
}
