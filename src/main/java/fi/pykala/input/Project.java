package fi.pykala.input;

import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The details of one run.
 *
 * @param header what the files say outside their details, such as the title block, by dotted paths
 * @param details the details that could be read, in input order
 * @param unreadable the ids of the details that could not
 * @param files the case file of each detail, by its id
 * @param notices what is doubtful in those files
 */
public record Project(
    Map<String, String> header,
    List<DetailCase> details,
    Set<String> unreadable,
    Map<String, Node> files,
    List<Text> notices) {

  /** A project of details that came from no file. */
  public static Project of(List<DetailCase> details) {
    return new Project(Map.of(), details, Set.of(), Map.of(), List.of());
  }

  /**
   * Gives a load case to each detail that may do without, and reports the others and any repeated
   * id.
   */
  public void settleLoads(Problems problems) {
    for (DetailCase detail : details) {
      int width = detail.rules().fields(true).size();
      String implied = detail.rules().kind().withoutLoads();
      if (detail.loads().size() == 0 && !implied.isEmpty()) {
        double[] nothing = new double[width];
        Arrays.fill(nothing, Double.NaN);
        detail.loads().add(implied, nothing, detail.node().place(), 0);
      } else if (detail.loads().size() == 0 && width > 0) {
        problems.add(detail.node().get("loads").place(), "detail.noLoads", detail.id());
      }
      detail.loads().reportRepeats(detail.id(), problems);
    }
  }
}
