package fi.pykala.input;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.model.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns details back into a case file that stands alone. */
public final class CaseWriter {
  private CaseWriter() {}

  /** A case file of these details. */
  public static Node file(Map<String, String> header, List<Node> details) {
    Place place = Place.of("");
    Node file = new Node.Mapping(Map.of(), place).withText("format", "1");
    for (Map.Entry<String, String> entry : header.entrySet()) {
      file = file.withText(entry.getKey(), entry.getValue());
    }
    return withDetails(file, details);
  }

  // Actions and a class that the details agree on stand once, at the top.
  private static Node withDetails(Node file, List<Node> details) {
    Map<String, Node> actions = new LinkedHashMap<>();
    boolean agree = true;
    for (Node detail : details) {
      for (Map.Entry<String, Node> action : detail.get(Actions.KEY).entries().entrySet()) {
        Node first = actions.putIfAbsent(action.getKey(), action.getValue());
        agree &= first == null || first.equals(action.getValue());
      }
    }
    if (actions.isEmpty() || !agree) {
      return file.with("details", new Node.Sequence(details, file.place()));
    }
    Node usual =
        details.stream()
            .map(detail -> detail.get(Actions.CLASS))
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElseThrow();
    List<Node> plain =
        details.stream()
            .map(detail -> detail.with(Actions.KEY, null))
            .map(
                detail ->
                    detail.get(Actions.CLASS).text().equals(usual.text())
                        ? detail.with(Actions.CLASS, null)
                        : detail)
            .toList();
    return file.with(Actions.CLASS, usual)
        .with(Actions.KEY, new Node.Mapping(actions, file.place()))
        .with("details", new Node.Sequence(plain, file.place()));
  }

  /**
   * A detail with every number spelt plainly, and without its characteristic loads and what only a
   * comparison or a test could use.
   */
  public static Node exact(DetailCase detail) {
    Node node = detail.node().with("expect", null).with("codes", null);
    node = node.with(Characteristic.KEY, null).with(Actions.KEY, null);
    node =
        detail.rules().kind().fields().containsKey(Actions.CLASS)
            ? node
            : node.with(Actions.CLASS, null);
    List<Field> fields = detail.rules().fields(false);
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).isNumeric()
          && fields.get(i).type() != Field.Type.PART
          && !Double.isNaN(detail.input(i))) {
        node = node.withText(fields.get(i).path(), Numbers.exact(detail.input(i)));
      }
    }
    return node;
  }

  /** A detail with all its loads written out, those from tables too, but not their combinations. */
  public static Node whole(DetailCase detail) {
    List<Node> loads = given(detail);
    Node node = exact(detail).with("loads", null);
    List<Node> rows = characteristic(detail);
    if (!rows.isEmpty()) {
      Characteristic own = detail.loads().characteristic().orElseThrow();
      Map<String, Node> actions = new LinkedHashMap<>();
      own.actions().declared().stream()
          .filter(action -> action.isIgnored() || own.present().contains(action))
          .forEach(action -> actions.put(action.name(), action.written()));
      node =
          node.with(Actions.CLASS, own.actions().consequence())
              .with(Actions.KEY, new Node.Mapping(actions, node.place()))
              .with(Characteristic.KEY, new Node.Sequence(rows, node.place()));
    }
    return node.with("loads", loads.isEmpty() ? null : new Node.Sequence(loads, node.place()));
  }

  /** The design load cases that a detail was given, as a case file has them. */
  public static List<Node> given(DetailCase detail) {
    return IntStream.range(0, detail.loads().size())
        .filter(load -> detail.loads().combination(load).isEmpty())
        .mapToObj(load -> load(detail, load))
        .toList();
  }

  /** Its characteristic rows, as a case file has them. */
  public static List<Node> characteristic(DetailCase detail) {
    return detail.loads().characteristic().stream()
        .flatMap(loads -> loads.rows().stream())
        .map(
            row -> {
              Node named =
                  new Node.Mapping(Map.of(), row.place())
                      .withText(Characteristic.ACTION, row.action().name());
              return from(
                  row.table(),
                  filled(
                      row.node().isEmpty()
                          ? named
                          : named.withText(Characteristic.NODE, row.node()),
                      detail,
                      i -> row.inputs()[i]));
            })
        .toList();
  }

  /** One load case as a case file has it. */
  public static Node load(DetailCase detail, int load) {
    Node named =
        new Node.Mapping(Map.of(), detail.node().place()).withText("id", detail.loads().id(load));
    return from(
        detail.loads().table(load), filled(named, detail, i -> detail.loads().input(load, i)));
  }

  private static Node from(String table, Node load) {
    return table.isEmpty() ? load : load.withText(Origins.KEY, table);
  }

  private static Node filled(Node named, DetailCase detail, IntToDoubleFunction inputs) {
    Node node = named;
    List<Field> fields = detail.rules().fields(true);
    for (int i = 0; i < fields.size(); i++) {
      double value = inputs.applyAsDouble(i);
      if (!Double.isNaN(value) && fields.get(i).isSingle()) {
        node =
            node.withText(
                fields.get(i).path(),
                fields.get(i).isNumeric()
                    ? Numbers.exact(value)
                    : fields.get(i).choices().get((int) value));
      }
    }
    // A table may leave some of a list's items out.
    for (Field list : fields.stream().filter(Field::isList).toList()) {
      List<Node> items =
          node.get(list.path()).items().stream().filter(item -> !item.isEmpty()).toList();
      node =
          node.with(list.path(), items.isEmpty() ? null : new Node.Sequence(items, node.place()));
    }
    return node;
  }

  /** Some words, with a detail's value in place of each path in braces. */
  public static Text filledIn(Text words, Node detail) {
    return lang ->
        Pattern.compile("\\{([\\w.]+)}")
            .matcher(words.in(lang))
            .replaceAll(
                key ->
                    Matcher.quoteReplacement(Numbers.local(detail.at(key.group(1)).text(), lang)));
  }
}
