package fi.pykala.input;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.trees.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The input of one run.
 *
 * @param trees the case files, with those that reports carry
 * @param tables the load tables that reports carry, and then the others
 * @param reports the reports among the case files
 */
public record CaseFiles(List<Node> trees, List<Source> tables, List<AttachedCase> reports) {
  /**
   * Reads case files or reports, and load tables. Any patterns replace the combinations that the
   * files name themselves.
   */
  public static CaseFiles read(
      List<Path> cases, List<Path> loads, List<String> combinations, Problems problems) {
    List<Source> files = new ArrayList<>();
    List<AttachedCase> reports = new ArrayList<>();
    cases.forEach(path -> problems.attempt(() -> files.add(caseFile(path, reports))));
    Place flag = Place.of("--combinations");
    Node patterns =
        new Node.Sequence(
            combinations.stream().<Node>map(pattern -> new Node.Scalar(pattern, flag)).toList(),
            flag);
    List<Node> trees =
        CaseReader.trees(files, problems).stream()
            .map(tree -> combinations.isEmpty() ? tree : tree.with("combinations", patterns))
            .toList();
    List<Source> tables = new ArrayList<>();
    reports.forEach(report -> tables.addAll(report.tables()));
    tables.addAll(Source.readAll(loads, Limit.FILE_BYTES, problems));
    return new CaseFiles(trees, tables, reports);
  }

  private static Source caseFile(Path path, List<AttachedCase> reports) {
    Source file =
        Source.read(
            path,
            path.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")
                ? Limit.FILE_BYTES
                : Limit.CASE_BYTES);
    if (AttachedCase.isIn(file)) {
      reports.add(AttachedCase.read(file));
      file = reports.get(reports.size() - 1).caseFile();
    }
    Limit.CASE_BYTES.check(file.size(), file.place());
    return file;
  }
}
