package fi.pykala.design.compare;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.engine.Status;
import fi.pykala.input.CaseReader;
import fi.pykala.input.DetailReader;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.model.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs each detail under both of the codes that check its kind. */
public final class Comparer {

  private final DetailReader reader;
  private final Map<String, List<Text>> assumptions = new HashMap<>();

  /** A whole run under each code, and its details side by side. */
  public record Compared(RunResult first, RunResult second, List<Comparison> details) {
    /** The worst verdict under either code. */
    public Status status() {
      return first.status().worse(second.status());
    }
  }

  private Comparer(Checker checker) {

    this.reader = new DetailReader(checker.book());
  }

  /** Compares every detail, or refuses with all that is wrong under either code. */
  public static Compared compare(
      Checker checker, List<Node> trees, List<Source> loadTables, Problems problems) {
    Comparer comparer = new Comparer(checker);
    trees.forEach(
        tree ->
            tree.get("details")
                .items()
                .forEach(detail -> problems.attempt(() -> comparer.codesOf(detail))));
    problems.refuseIfAny();
    List<Checker.Reading> readings =
        IntStream.range(0, 2)
            .mapToObj(
                side ->
                    checker.readTrees(
                        trees.stream()
                            .map(
                                tree ->
                                    CaseReader.mapDetails(
                                        tree, detail -> comparer.under(detail, side)))
                            .toList(),
                        loadTables,
                        problems))
            .toList();
    RunResult first = checker.check(readings.get(0), 1, done -> {});
    RunResult second = checker.check(readings.get(1), 1, done -> {});
    List<Comparison> details = new ArrayList<>();
    for (int i = 0; i < first.details().size(); i++) {
      DetailResult one = first.details().get(i);
      DetailResult other = second.details().get(i);
      if (one.loads().size() != other.loads().size()) {
        problems.add(one.detail().node().place(), "compare.loadCounts", one.id());
      }
      details.add(
          new Comparison(one, other, comparer.assumptions.getOrDefault(one.id(), List.of())));
    }
    problems.refuseIfAny();
    return new Compared(first, second, details);
  }

  private List<String> codesOf(Node detail) {
    Kind kind = reader.kindOf(detail);
    if (kind.compare().isEmpty()) {
      throw new Refusal(detail.get("kind").place(), "compare.oneCode", kind.id());
    }
    List<String> codes = requireNonNull(kind.fields().get(kind.chosenBy())).listed();
    Node given = detail.get(kind.chosenBy());
    if (!given.isEmpty() && codes.stream().noneMatch(given.text().strip()::equalsIgnoreCase)) {
      throw new Refusal(
          given.place(),
          "value.unknown",
          kind.chosenBy(),
          given.text(),
          Nearest.hint(given.text(), codes));
    }
    return codes;
  }

  private Node under(Node detail, int side) {
    Kind kind = reader.kindOf(detail);
    String code = codesOf(detail).get(side);
    Node changed = detail.withText(kind.chosenBy(), code);
    for (Map.Entry<String, Map<String, String>> table :
        kind.compare().orElseThrow().equivalents().entrySet()) {
      String key = table.getKey();
      if (!detail.at("codes." + code + "." + key).isEmpty()
          || !(detail.get(key) instanceof Node.Scalar given)
          || detail.get(kind.chosenBy()).text().equalsIgnoreCase(code)) {
        continue;
      }
      for (Map.Entry<String, String> pair : table.getValue().entrySet()) {
        List<String> words = List.of(pair.getKey(), pair.getValue());
        if (words.get(1 - side).equalsIgnoreCase(given.text().strip())) {
          changed = changed.withText(key, words.get(side));
          assumptions
              .computeIfAbsent(
                  detail.at("id") instanceof Node.Scalar id ? id.text().strip() : "",
                  unused -> new ArrayList<>())
              .add(Text.of("compare.equivalent", code, given.text(), words.get(side)));
        }
      }
    }
    return changed;
  }
}
