package fi.pykala.authoring.witness;

import fi.pykala.authoring.search.Specimen;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Test;
import fi.pykala.rulebook.model.Binding;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Input;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Phrase;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a rule set does, free of names, places, words and the way that its numbers are spelt. */
final class Essence {
  /** What a search of details cannot try, since it steers load tables or sizing. */
  static final Set<String> UNSEARCHABLE = Set.of("support", "signed", "size");

  private Essence() {}

  /** When a rule fires. */
  static Object when(Rule rule) {
    Test plain =
        rule.condition()
            .replacing(
                leaf ->
                    leaf instanceof Test.Compare compare
                        ? new Test.Compare((Expr.Comparison) of(compare.comparison()))
                        : leaf);
    return List.of(rule.parts(), plain, rule.isDefault(), rule.tag(Rule.FAVOURABLE));
  }

  /** What it does then. */
  static Object then(Rule rule) {
    return rule.statements().stream()
        .map(statement -> List.of(statement.verb(), statement.name(), of(statement.formula())))
        .toList();
  }

  private static Expr of(Expr formula) {
    return formula instanceof Expr.Literal literal
        ? new Expr.Literal(literal.number(), "")
        : formula.withParts(formula.parts().stream().map(Essence::of).toList());
  }

  /** All else that a result can rest on, by the key that says it. An input is under its path. */
  static Map<String, Object> settings(RuleSet rules) {
    Map<String, Object> settings = new LinkedHashMap<>();
    Kind kind = rules.kind();
    for (boolean perLoad : List.of(false, true)) {
      for (Field field : rules.fields(perLoad)) {
        if (field.item() <= 0 && !field.spec().isTabled() && field.type() != Field.Type.PART) {
          settings.put((perLoad ? Specimen.LOAD : "") + field.path(), of(field, rules.guide()));
        }
      }
      settings.put(
          perLoad ? "load_owes" : "owes",
          rules.owed(perLoad).stream()
              .map(owed -> List.of(owed.id(), of(owed.condition())))
              .collect(Collectors.toSet()));
    }
    settings.put(
        "tries", kind.tries().map(tries -> List.of(tries.condition().text(), tries.each())));
    settings.put(
        "parts",
        kind.parts().values().stream().map(part -> part.condition().map(Phrase::text)).toList());
    settings.put(
        "members",
        kind.members().stream()
            .map(each -> List.of(each.kind(), each.of(), each.number()))
            .toList());
    Binding binding = rules.binding();
    settings.put(
        "kinds",
        List.of(
            binding.code(),
            binding.families(),
            binding.size(),
            binding.reports(),
            binding.loadsOnlyIfMet(),
            kind.withoutLoads(),
            rules.guide().demands().everyForceChecked()));
    settings.put("support", kind.support());
    settings.put("signed", kind.signed());
    settings.put("size", kind.size().map(Essence::of));
    return settings;
  }

  private static Object of(Field field, Guide guide) {
    Input spec = field.spec();
    return List.of(
        field.symbol(),
        field.type(),
        field.choices(),
        spec.unit(),
        List.of(spec.above(), spec.min(), spec.max(), spec.list()),
        spec.fallback(),
        field.isRequired(guide.method()),
        spec.resists());
  }

  // An answer is checked whole, so only what the check cannot see could make it unsafe.
  private static Object of(SizeSpec size) {
    Map<String, Expr> follow = new HashMap<>();
    size.follow().forEach((path, formula) -> follow.put(path, of(formula.tree())));
    return List.of(follow, size.drop(), size.unfit().map(unfit -> of(unfit.when().tree())));
  }
}
