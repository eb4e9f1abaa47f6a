package fi.pykala.input;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.model.Field;
import java.util.List;
import java.util.Map;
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
    return file.with("details", new Node.Sequence(details, place));
  }

  /**
   * A detail with every number spelt plainly, and without what only its own file or a test could
   * use.
   */
  public static Node exact(DetailCase detail) {
    Node node = detail.node().with("support", null).with("expect", null).with("codes", null);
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

  /** A detail with all its load cases written out, those from tables too. */
  public static Node whole(DetailCase detail) {
    List<Node> loads =
        IntStream.range(0, detail.loads().size()).mapToObj(load -> load(detail, load)).toList();
    return exact(detail)
        .with("loads", null)
        .with("loads", loads.isEmpty() ? null : new Node.Sequence(loads, detail.node().place()));
  }

  /** One load case as a case file has it. */
  public static Node load(DetailCase detail, int load) {
    Node node =
        new Node.Mapping(Map.of(), detail.node().place()).withText("id", detail.loads().id(load));
    List<Field> fields = detail.rules().fields(true);
    for (int i = 0; i < fields.size(); i++) {
      double value = detail.loads().input(load, i);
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
}
