package fi.pykala.input;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Binding;
import fi.pykala.rulebook.model.Combines;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads details, each under the guide that it names. Safe to share between threads. */
public final class DetailReader {
  /** The key that lists the values of a design table. */
  public static final String VARY = "vary";

  private static final List<String> DETAIL_KEYS =
      List.of(
          "id",
          "kind",
          "note",
          "expect",
          "loads",
          "support",
          "codes",
          VARY,
          Marks.TYPE,
          Marks.ELEMENT,
          Marks.COUNT,
          Marks.TAGS,
          Characteristic.KEY,
          Actions.KEY,
          Actions.CLASS);
  private final Rulebook book;
  private final Map<List<String>, Guide> chosen = new ConcurrentHashMap<>();
  private final Map<RuleSet, InputReader> details = new ConcurrentHashMap<>();
  private final Map<RuleSet, InputReader> loads = new ConcurrentHashMap<>();

  private final Map<RuleSet, InputReader> characteristic = new ConcurrentHashMap<>();
  private final Map<List<Object>, Declared> declared = new ConcurrentHashMap<>();

  public DetailReader(Rulebook book) {
    this.book = book;
  }

  /** Reads a detail. It is empty if anything is wrong with it, which is added to the problems. */
  public Optional<DetailCase> read(Node written, Decimals decimals, Problems problems) {
    int before = problems.count();
    problems.attempt(() -> written.need("id").text());
    List<DetailCase> read = new ArrayList<>();
    problems.attempt(
        () -> {
          Kind kind = kindOf(written);
          Guide guide = guideOf(kind, written, problems);
          RuleSet rules = book.set(guide, kind.id());
          Node node = underCode(written, rules);
          problems.attempt(() -> node.get("note").text());
          problems.attempt(() -> Marks.of(node, kind));
          double[] inputs =
              details
                  .computeIfAbsent(rules, set -> new InputReader(set, false, DETAIL_KEYS))
                  .read(node, decimals, problems);
          LoadCases cases = readLoads(node.get("loads"), rules, decimals, problems);
          readCharacteristic(node, rules, decimals, problems).ifPresent(cases::declare);
          read.add(new DetailCase(node.get("id").text().strip(), node, rules, inputs, cases));
        });
    return problems.count() == before ? read.stream().findFirst() : Optional.empty();
  }

  /** The kind that a detail names. */
  public Kind kindOf(Node detail) {
    Node kind = detail.need("kind");
    Kind named = book.kind(kind.text().strip().toLowerCase(Locale.ROOT), kind.place());
    if (named.isMember()) {
      throw new Refusal(kind.place(), "kind.member", named.id(), named.like());
    }
    return named;
  }

  private LoadCases readLoads(Node list, RuleSet rules, Decimals decimals, Problems problems) {
    LoadCases cases = new LoadCases(rules.fields(true).size());
    InputReader reader =
        loads.computeIfAbsent(
            rules, set -> new InputReader(set, true, List.of("id", "note", Origins.KEY)));
    for (Node load : list.items()) {
      problems.attempt(
          () -> {
            double[] inputs = reader.read(load, decimals, problems);
            cases.add(load.need("id").text().strip(), inputs, load.place(), 0);
            cases.tableOfLast(load.get(Origins.KEY).text().strip());
          });
    }
    return cases;
  }

  private Optional<Characteristic> readCharacteristic(
      Node detail, RuleSet rules, Decimals decimals, Problems problems) {
    Node rows = detail.get(Characteristic.KEY);
    Optional<Combines> combines = rules.kind().combines();
    if (combines.isEmpty() || detail.get(Actions.KEY).isEmpty()) {
      if (!rows.isEmpty()) {
        problems.add(
            rows.place(),
            combines.isEmpty() ? "actions.notCombined" : "actions.none",
            rules.kind().id());
      }
      return Optional.empty();
    }
    Declared found = declaredFor(detail, combines.get().by());
    if (found.actions() == null) {
      throw new Refusal(found.problems());
    }
    Characteristic loads = new Characteristic(found.actions());
    InputReader reader = characteristic.computeIfAbsent(rules, InputReader::ofCharacteristic);
    for (Node row : rows.items()) {
      problems.attempt(
          () -> {
            Node name = row.need(Characteristic.ACTION);
            Action action = loads.actions().need(name.text(), name.place());
            double[] inputs = reader.read(row, decimals, problems);
            loads.add(
                new Characteristic.Row(
                    action,
                    row.get(Characteristic.NODE).text().strip(),
                    inputs,
                    row.place(),
                    row.get(Origins.KEY).text().strip()),
                rules);
          });
    }
    return Optional.of(loads);
  }

  /** Some actions, or else what is wrong with them. */
  private record Declared(@Nullable Actions actions, List<Problem> problems) {}

  // A file's details share its actions.
  private Declared declaredFor(Node detail, String kind) {
    List<Object> key = List.of(detail.get(Actions.KEY), detail.get(Actions.CLASS).text(), kind);
    Declared known = declared.get(key);
    if (known == null) {
      Problems problems = new Problems();
      List<Actions> read = new ArrayList<>();
      problems.attempt(() -> read.add(Actions.read(detail, kind, this, problems)));
      known = new Declared(problems.count() > 0 ? null : read.get(0), problems.list());
      declared.put(key, known);
    }
    return known;
  }

  // The keys under codes.<code> replace the detail's own.
  private Node underCode(Node detail, RuleSet rules) {
    Node codes = detail.get("codes");
    if (codes.isEmpty()) {
      return detail;
    }
    codes.only(
        book.guidesOf(rules.kind().id()).stream()
            .map(guide -> codeOf(guide, rules.kind()))
            .toArray(String[]::new));
    Map<String, Node> merged = new LinkedHashMap<>(detail.entries());
    codes
        .get(codeOf(rules.guide(), rules.kind()))
        .entries()
        .forEach(
            (key, value) -> {
              if (List.of("id", "kind", "codes", rules.kind().chosenBy()).contains(key)) {
                throw new Refusal(value.place(), "codes.fixed", key);
              }
              merged.put(key, value);
            });
    return new Node.Mapping(merged, detail.place());
  }

  /** The word that picks a guide for a kind, or empty. */
  public static String codeOf(Guide guide, Kind kind) {
    return guide.binding(kind.id()).code();
  }

  private Guide guideOf(Kind kind, Node detail, Problems problems) {
    List<Guide> guides = book.guidesOf(kind.id());
    if (guides.isEmpty()) {
      throw new Refusal(detail.get("kind").place(), "kind.noGuide", kind.id());
    }
    if (kind.chosenBy().isEmpty()) {
      return guides.get(0);
    }
    try {
      Node chooser = detail.need(kind.chosenBy());
      return chosen.computeIfAbsent(
          List.of(kind.id(), chooser.text()), unused -> chosen(guides, kind, chooser));
    } catch (Refusal unknown) {
      refuseUnfinished(kind, detail.get(kind.chosenBy()));
      reportUnderAnyGuide(guides, kind, detail, problems);
      throw unknown;
    }
  }

  private void refuseUnfinished(Kind kind, Node chooser) {
    String typed =
        chooser instanceof Node.Scalar ? chooser.text().strip().replaceFirst("\\P{L}.*", "") : "";
    for (Guide guide : book.guides()) {
      if (guide.kinds().containsKey(kind.id())
          && new ProductName(typed, "").familyIn(guide.binding(kind.id())).isPresent()
          && !book.emptyTables(guide).isEmpty()) {
        throw new Refusal(
            chooser.place(),
            "family.unfinished",
            guide.name(),
            Text.join(
                "; ",
                book.emptyTables(guide).stream()
                    .<Text>map(table -> guide.table(table.id()).title())
                    .toList()));
      }
    }
  }

  // The guide is unknown, but what every guide would refuse can be reported at once.
  private void reportUnderAnyGuide(List<Guide> guides, Kind kind, Node detail, Problems problems) {
    Map<String, Problem> common = null;
    for (Guide guide : guides) {
      RuleSet rules = book.set(guide, kind.id());
      Problems found = new Problems();
      Node rest = detail.with(kind.chosenBy(), null);
      found.attempt(
          () -> new InputReader(rules, false, DETAIL_KEYS).read(rest, new Decimals(true), found));
      found.attempt(() -> readLoads(rest.get("loads"), rules, new Decimals(true), found));
      Map<String, Problem> byKey = new LinkedHashMap<>();
      found.list().forEach(problem -> byKey.put(problem.place().key(), problem));
      if (common == null) {
        common = byKey;
      } else {
        common.keySet().retainAll(byKey.keySet());
      }
    }
    requireNonNull(common).remove(detail.get(kind.chosenBy()).place().key());
    common.values().forEach(problems::add);
  }

  private static Guide chosen(List<Guide> guides, Kind kind, Node chooser) {
    List<String> valid = new ArrayList<>();
    String typed = chooser.text().strip();
    for (Guide guide : guides) {
      Binding binding = guide.binding(kind.id());
      if (binding.families().isEmpty()) {
        if (codeOf(guide, kind).equalsIgnoreCase(typed)) {
          return guide;
        }
        valid.add(codeOf(guide, kind));
      } else {
        ProductName name = ProductName.parse(chooser.text(), chooser.place());
        if (name.familyIn(binding).isPresent()) {
          return guide;
        }
        typed = name.family();
        valid.addAll(binding.families().keySet());
      }
    }
    throw new Refusal(
        chooser.place(),
        "value.unknown",
        kind.chosenBy(),
        Nearest.clip(typed),
        Nearest.hint(typed, valid));
  }
}
