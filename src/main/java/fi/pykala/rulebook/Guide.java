package fi.pykala.rulebook;

import fi.pykala.text.Nearest;
import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import fi.pykala.trees.Node;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One folder of rules, as its guide.yaml describes it. docs/rules.md gives the keys. */
public record Guide(String id, Node node) {
  private static final int FORMAT = 3;

  /** A clause of the guide, in our words. */
  public record Clause(String number, String status, Text summary, Place place) {
    public boolean isEncoded() {
      return status.equals("encoded");
    }
  }

  static Guide read(String id, Node tree) {
    Node node =
        tree.only(
            "format",
            "name",
            "cited_as",
            "title",
            "title_fi",
            "edition",
            "sources",
            "shared",
            "uses",
            "borrows",
            "kinds",
            "clauses",
            "tables",
            "ranges",
            "invariants",
            "manual",
            "published",
            "worked",
            "readings",
            "errata",
            "not_checked");
    if (!List.of(1.0, 2.0, (double) FORMAT).contains(node.need("format").number())) {
      throw new Refusal(
          node.get("format").place(), "format.unknown", node.get("format").text(), "1–" + FORMAT);
    }
    return new Guide(id, node);
  }

  /** Whether its rules must be migrated. */
  public boolean isFormatOne() {
    return node.get("format").number() == 1;
  }

  /** Whether a force that no check uses is out of scope. In the earlier formats it is a warning. */
  public boolean checksEveryForce() {
    return node.get("format").number() == FORMAT;
  }

  /** What citations start with. */
  public String citedAs() {
    return node.get("cited_as").isEmpty() ? name() : node.get("cited_as").text();
  }

  /** One of its clauses, as it is cited. */
  public Citation cite(String clause) {
    Node named = node.get("clauses").get(clause).get("name");
    return new Citation(
        id, citedAs(), clause, "", "", "", named.isEmpty() ? null : Bilingual.of(named));
  }

  /** Its title for a reader of some language. */
  public Text localTitle() {
    return lang ->
        node.get("title_" + lang.code()).isEmpty()
            ? title()
            : node.get("title_" + lang.code()).text();
  }

  /** The other works that its citations name. */
  public List<Text> sources() {
    return node.get("sources").items().stream().<Text>map(Bilingual::of).toList();
  }

  /** The short name. */
  public String name() {
    return node.need("name").text();
  }

  public String title() {
    return node.need("title").text();
  }

  public Text edition() {
    return Bilingual.of(node.need("edition"));
  }

  /** Whether this is no work of its own, but rules that several guides cite as theirs. */
  public boolean isShared() {
    return node.get("shared").isTrue();
  }

  /** The clauses, in the work's order. */
  public Map<String, Clause> clauses() {
    Map<String, Clause> clauses = new LinkedHashMap<>();
    node.need("clauses")
        .entries()
        .forEach(
            (number, entry) -> {
              String status = entry.only("status", "name", "en", "fi").need("status").text();
              List<String> valid = List.of("encoded", "informative", "not-encoded");
              if (!valid.contains(status)) {
                throw new Refusal(
                    entry.place(), "value.unknown", "status", status, Nearest.hint(status, valid));
              }
              clauses.put(number, new Clause(number, status, Bilingual.of(entry), entry.place()));
            });
    return clauses;
  }

  /** The readings, the errata or what is not checked, by their keys. */
  public Map<String, Remark> remarks(String section) {
    Map<String, Remark> remarks = new LinkedHashMap<>();
    node.get(section)
        .entries()
        .forEach(
            (key, entry) ->
                remarks.put(key, new Remark(entry.get("clause").text(), Bilingual.of(entry))));
    return remarks;
  }

  /** What is left unchecked in any of some kinds of detail. */
  public List<Text> notChecked(Set<String> kinds) {
    return node.get("not_checked").entries().values().stream()
        .filter(
            entry ->
                entry.get("kinds").isEmpty()
                    || entry.get("kinds").texts().stream().anyMatch(kinds::contains))
        .<Text>map(Bilingual::of)
        .toList();
  }

  /** Something said about a clause, or about the whole guide when the clause is empty. */
  public record Remark(String clause, Text text) {}

  /** The plausible values of a column. */
  public record Range(double low, double high) {}

  /** The range of a table's symbol. Of the keys with a * that fit it, the longest counts. */
  public Optional<Range> range(String symbol) {
    return node.get("ranges").entries().entrySet().stream()
        .filter(entry -> Wording.starOf(entry.getKey(), symbol) != null)
        .max(Comparator.comparingInt(entry -> entry.getKey().replace("*", "").length()))
        .map(Map.Entry::getValue)
        .map(
            ends -> {
              if (ends.items().size() != 2) {
                throw new Refusal(ends.place(), "lint.rangeShape");
              }
              return new Range(ends.items().get(0).number(), ends.items().get(1).number());
            });
  }

  /** What guide.yaml says of one of its tables. */
  public Node entryOf(Table table) {
    return node.get("tables").get(table.id());
  }
}
