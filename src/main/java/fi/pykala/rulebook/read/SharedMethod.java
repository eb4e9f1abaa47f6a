package fi.pykala.rulebook.read;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Merges the guide.yaml of a family with that of the guide whose method it shares. */
final class SharedMethod {
  /** What belongs to the method. The figures, the edition, the errata and the tests do not. */
  private static final List<String> SHARED =
      List.of("uses", "borrows", "readings", "not_checked", "exceptions");

  private static final List<String> OF_PRODUCTS = List.of("code", "families", "materials");

  private SharedMethod() {}

  /** The family's keys, over those that it shares. The last argument is the method's DRL files. */
  static Node of(Node own, Node base, List<Source> rules) {
    Map<String, Node> merged = new LinkedHashMap<>(own.entries());
    SHARED.forEach(
        key ->
            merged.put(
                key,
                over(
                    own.get(key), key.equals("readings") ? readings(base, rules) : base.get(key))));
    Map<String, Node> kinds = new LinkedHashMap<>();
    own.get("kinds")
        .entries()
        .forEach(
            (kind, binding) ->
                kinds.put(
                    kind,
                    over(binding, without(base.get("kinds").get(kind), OF_PRODUCTS::contains))));
    merged.put("kinds", new Node.Mapping(kinds, own.get("kinds").place()));
    merged.put("clauses", over(own.get("clauses"), clauses(base)));
    List<Node> sources = new ArrayList<>(own.get("sources").items());
    sources.add(
        words(
            own.place(),
            Text.of("family.source", base.get("title").text(), base.get("name").text())));
    sources.addAll(base.get("sources").items());
    merged.put("sources", new Node.Sequence(sources, own.place()));
    return new Node.Mapping(merged, own.place());
  }

  // A reading that mends the other manual's print is about its figures, unless a rule rests on it.
  private static Node readings(Node base, List<Source> rules) {
    Set<String> ofPrint =
        base.get("tables").entries().values().stream()
            .flatMap(table -> table.at("audit.edits").items().stream())
            .map(edit -> edit.get("why").text())
            .filter(
                key -> rules.stream().noneMatch(file -> file.mayHold("@reading(\"" + key + "\")")))
            .collect(Collectors.toSet());
    return without(base.get("readings"), ofPrint::contains);
  }

  // Each clause is cited as the other guide's method. What only informs about its products is left.
  private static Node clauses(Node base) {
    Set<String> named =
        SHARED.stream()
            .skip(2)
            .flatMap(key -> base.get(key).entries().values().stream())
            .map(remark -> remark.get("clause").text())
            .collect(Collectors.toSet());
    Map<String, Node> clauses = new LinkedHashMap<>();
    base.get("clauses")
        .entries()
        .forEach(
            (number, clause) -> {
              if (named.contains(number) || !clause.get("status").text().equals("informative")) {
                clauses.put(
                    number,
                    clause.with(
                        "name",
                        words(
                            clause.place(),
                            Text.of("family.clause", base.get("name").text(), number))));
              }
            });
    return new Node.Mapping(clauses, base.get("clauses").place());
  }

  private static Node words(Place place, Text text) {
    return new Node.Mapping(Map.of(), place)
        .withText("en", text.in(Lang.EN))
        .withText("fi", text.in(Lang.FI));
  }

  private static Node over(Node own, Node base) {
    Map<String, Node> entries = new LinkedHashMap<>(base.entries());
    entries.putAll(own.entries());
    return new Node.Mapping(entries, own.place());
  }

  private static Node without(Node mapping, Predicate<String> isDropped) {
    Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
    entries.keySet().removeIf(isDropped);
    return new Node.Mapping(entries, mapping.place());
  }
}
