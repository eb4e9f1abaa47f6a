package fi.pykala.engine.drools;

import fi.pykala.engine.Fact;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.bind.Names;
import fi.pykala.rulebook.lang.PropertyNames;
import fi.pykala.rulebook.model.FactPattern;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Rule;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** The types of fact, with the Java type of each property. */
final class Declarations {
  /** Starts the property that says that no rule has settled a symbol yet. */
  static final String OPEN = "open_";

  private final Map<String, String> parents = new TreeMap<>();
  private final Map<String, Map<String, String>> properties = new TreeMap<>();

  /**
   * Adds a rule set's types with the properties that its conditions test, which are all that a run
   * fills in.
   */
  Declarations tested(RuleSet rules) {
    Names names = rules.names();
    names
        .types()
        .forEach(
            (type, parts) -> {
              parents.put(type, parts.get(0).type().equals(type) ? "-" : parts.get(0).type());
              properties.putIfAbsent(type, new TreeMap<>());
            });
    rules
        .written()
        .forEach(rule -> testedBy(rule, names, (part, property) -> add(names, part, property)));
    return this;
  }

  /** Adds every other input and derived symbol too. */
  Declarations whole(RuleSet rules) {
    tested(rules);
    Names names = rules.names();
    rules.fields(false).stream()
        .filter(field -> field.item() < 0)
        .forEach(field -> add(names, Part.DETAIL, field.symbol()));
    rules.fields(true).stream()
        .filter(field -> field.item() < 0)
        .forEach(field -> add(names, Part.LOAD, field.symbol()));
    for (Rule rule : rules.rules()) {
      rule.settles()
          .forEach(symbol -> add(names, rule.perLoad() ? Part.LOAD : Part.DETAIL, symbol));
      for (Part part : rule.parts()) {
        part.attributes().keySet().forEach(property -> add(names, part, property));
        rule.statements().stream()
            .filter(
                statement ->
                    statement.verb().settles() && statement.call().receiver().equals(part.key()))
            .forEach(statement -> add(names, part, statement.call().arguments().get(0)));
      }
    }
    return this;
  }

  /**
   * Hands over each property that Drools reads for a rule, with one part of the type that has it.
   */
  static void testedBy(Rule rule, Names names, BiConsumer<Part, String> visitor) {
    for (FactPattern pattern : rule.patterns()) {
      Part part = names.partsOf(pattern, rule.name()).get(0);
      pattern
          .test()
          .names()
          .forEach(
              name ->
                  visitor.accept(
                      owner(name, pattern, rule, names), name.substring(name.indexOf('.') + 1)));
      openIn(pattern, rule).forEach(property -> visitor.accept(part, property));
    }
  }

  /** A part of the type whose property a name in a pattern is. */
  static Part owner(String name, FactPattern pattern, Rule rule, Names names) {
    return names
        .partsOf(
            rule.patterns().stream()
                .filter(each -> name.startsWith(each.variable() + "."))
                .findFirst()
                .orElse(pattern),
            rule.name())
        .get(0);
  }

  /** The properties that make a default wait until its symbols are known to be unsettled. */
  static List<String> openIn(FactPattern pattern, Rule rule) {
    return !rule.isDefault()
        ? List.of()
        : rule.statements().stream()
            .filter(
                statement ->
                    statement.verb().settles()
                        && statement.call().receiver().equals(pattern.variable()))
            .map(statement -> OPEN + statement.id())
            .toList();
  }

  private void add(Names names, Part part, String property) {
    if (property.matches("[A-Za-z]\\w*")) {
      properties
          .computeIfAbsent(part.type(), unused -> new TreeMap<>())
          .merge(
              PropertyNames.of(property),
              (property.startsWith(OPEN)
                      ? Boolean.class
                      : names.typeOf(names.meaning(part, property)))
                  .getSimpleName(),
              (one, other) -> one.equals(other) ? one : "Object");
    }
  }

  /** The types in the form that {@link FactTypes} takes. */
  String shapes() {
    StringBuilder text = new StringBuilder();
    parents.forEach(
        (type, parent) -> {
          text.append(type).append(' ').append(parent);
          properties
              .getOrDefault(type, Map.of())
              .forEach(
                  (name, javaType) -> text.append(' ').append(javaType).append(' ').append(name));
          text.append('\n');
        });
    return text.toString();
  }

  /** Each type as Java source, by its file's path. */
  Map<String, String> java() {
    Map<String, String> files = new TreeMap<>();
    parents.forEach(
        (type, parent) ->
            files.put(
                FactTypes.PACKAGE + "/" + type + ".java",
                "package %s;\n\npublic class %s extends %s {\n%s}\n"
                    .formatted(
                        FactTypes.PACKAGE,
                        type,
                        parent.equals("-") ? Fact.class.getName() : parent,
                        properties.getOrDefault(type, Map.of()).entrySet().stream()
                            .map(
                                property ->
                                    "  public "
                                        + property.getValue()
                                        + " "
                                        + property.getKey()
                                        + ";\n")
                            .collect(Collectors.joining()))));
    return files;
  }
}
