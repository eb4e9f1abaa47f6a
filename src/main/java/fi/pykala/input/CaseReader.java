package fi.pykala.input;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.numbers.Units;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.rulebook.Rulebook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads case files. docs/case-file.md gives the format. */
public final class CaseReader {
  private static final int FORMAT = 1;

  /** The keys at the top of a case file. */
  static final List<String> KEYS =
      Stream.of(
              List.of("format"),
              TitleBlock.KEYS,
              List.of(
                  TitleBlock.REVISIONS,
                  Actions.CLASS,
                  Actions.KEY,
                  "combinations",
                  "columns",
                  CaseFiles.TABLES,
                  "details"))
          .flatMap(List::stream)
          .toList();

  /** The keys under which everything is text, even where it looks like a number. */
  static final Set<String> NOT_NUMBERS =
      Stream.concat(
              TitleBlock.KEYS.stream(),
              Stream.of(
                  "id",
                  "note",
                  "expect",
                  "combinations",
                  "columns",
                  Actions.KEY,
                  Characteristic.ACTION,
                  Characteristic.NODE,
                  TitleBlock.REVISIONS,
                  CaseFiles.TABLES,
                  Origins.KEY,
                  Marks.TYPE,
                  Marks.ELEMENT,
                  Marks.TAGS))
          .collect(Collectors.toSet());

  private CaseReader() {}

  /**
   * Reads the trees of files that came from no folder, and so can name no table. What is wrong with
   * them is added to the problems.
   */
  public static List<Node> trees(List<Source> sources, Problems problems) {
    return CaseFiles.of(sources, List.of(), problems).trees();
  }

  /** Reads one file's tree, be it YAML, JSON or a table of details. */
  static Node tree(Source source, Problems problems, List<Text> notices) {
    Node tree =
        SheetCase.isIn(source)
            ? SheetCase.read(source, problems, notices)
            : Trees.read(source, problems);
    problems.attempt(() -> tree.reportUnknownKeys(KEYS, problems));
    if (!tree.get("format").isEmpty() && tree.get("format").number() != FORMAT) {
      throw new Refusal(
          tree.get("format").place(), "format.unknown", tree.get("format").text(), FORMAT);
    }
    if (tree.need("details").items().isEmpty()) {
      throw new Refusal(tree.get("details").place(), "case.noDetails");
    }
    return tree;
  }

  /**
   * Reads the details of some trees. Those that are wrong are left out, and added to the problems.
   */
  public static Project read(Rulebook book, List<Node> trees, Problems problems) {
    Project project =
        new Project(
            new LinkedHashMap<>(),
            new ArrayList<>(),
            new HashSet<>(),
            new LinkedHashMap<>(),
            new ArrayList<>());
    project.header().putAll(TitleBlock.of(trees, problems, project.notices()));
    DetailReader reader = new DetailReader(book);
    Map<String, Place> ids = new HashMap<>();
    for (Node tree : trees) {
      Decimals decimals = decimalsOf(tree);
      Limit.DETAILS.check(
          (long) ids.size() + tree.get("details").items().size(), tree.get("details").place());
      for (Node detail : detailsOf(tree)) {
        String id = detail.at("id") instanceof Node.Scalar scalar ? scalar.text().strip() : "";
        Place first = id.isEmpty() ? null : ids.putIfAbsent(id, detail.at("id").place());
        if (first != null) {
          problems.add(detail.at("id").place(), "detail.repeated", id, first.text());
        }
        reader
            .read(detail, decimals, problems)
            .ifPresentOrElse(
                read -> {
                  project.details().add(read);
                  project.files().put(id, tree);
                  project.notices().addAll(Doubts.about(read));
                },
                () -> project.unreadable().add(id));
      }
      project.notices().addAll(decimals.notices());
    }
    return project;
  }

  /** A file's details, each with the file's actions and consequence class unless it has its own. */
  public static List<Node> detailsOf(Node tree) {
    List<Node> details = tree.get("details").items();
    for (String key : List.of(Actions.KEY, Actions.CLASS)) {
      Node shared = tree.get(key);
      details =
          shared.isEmpty()
              ? details
              : details.stream()
                  .map(
                      detail ->
                          detail instanceof Node.Mapping && detail.get(key).isEmpty()
                              ? detail.with(key, shared)
                              : detail)
                  .toList();
    }
    return details;
  }

  /** What a file's numbers show about its decimal mark. */
  public static Decimals decimalsOf(Node tree) {
    Decimals decimals = new Decimals(true);
    observe(tree, decimals);
    return decimals;
  }

  private static void observe(Node node, Decimals decimals) {
    if (node instanceof Node.Mapping) {
      node.entries()
          .forEach(
              (key, value) -> {
                if (!NOT_NUMBERS.contains(key)) {
                  observe(value, decimals);
                }
              });
    } else if (node instanceof Node.Sequence) {
      node.items().forEach(item -> observe(item, decimals));
    } else {
      decimals.observe(node.text());
    }
  }

  /** A case file's tree with each detail changed. */
  public static Node mapDetails(Node tree, UnaryOperator<Node> change) {
    return tree.with(
        "details",
        new Node.Sequence(
            tree.get("details").items().stream().map(change).toList(),
            tree.get("details").place()));
  }

  /**
   * A case file's tree in which every number has a decimal point and no grouping. One that could be
   * read in two ways gets a question mark, so that it stays an error.
   */
  public static Node withPoints(Node tree) {
    return withPoints(tree, decimalsOf(tree));
  }

  private static Node withPoints(Node node, Decimals decimals) {
    if (node instanceof Node.Mapping) {
      Map<String, Node> entries = new LinkedHashMap<>();
      node.entries()
          .forEach(
              (key, value) ->
                  entries.put(
                      key,
                      NOT_NUMBERS.contains(key) || key.equals("support")
                          ? value
                          : withPoints(value, decimals)));
      return new Node.Mapping(entries, node.place());
    }
    if (node instanceof Node.Sequence) {
      return new Node.Sequence(
          node.items().stream().map(item -> withPoints(item, decimals)).toList(), node.place());
    }
    Units.Quantity typed = Units.Quantity.of(node.text().strip());
    if (!Decimals.isNumber(typed.number())
        || !(typed.unit().isEmpty() || Units.isKnown(typed.unit()))) {
      return node;
    }
    try {
      return new Node.Scalar(
          (Numbers.exact(decimals.read(typed.number(), node.place())) + " " + typed.unit()).strip(),
          node.place());
    } catch (Refusal ambiguous) {
      return new Node.Scalar(node.text() + "?", node.place());
    }
  }
}
