package fi.pykala.render.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.YamlWriter;
import fi.pykala.input.AttachedCase;
import fi.pykala.input.CaseWriter;
import fi.pykala.input.DetailCase;
import fi.pykala.input.LoadCases;
import fi.pykala.input.Origins;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.model.Field;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;

/** Puts a run's input into its PDF, where {@link AttachedCase} finds it again. */
final class Attachments {
  private static final int INLINE_LOADS = 1000;

  private Attachments() {}

  static void attach(RunResult run, PDDocument pdf) throws IOException {
    Map<String, List<DetailCase>> tabled = new TreeMap<>();
    List<Node> details = new ArrayList<>();
    boolean many = run.loadCount() > INLINE_LOADS;
    for (DetailResult result : run.details()) {
      DetailCase detail = result.detail();
      boolean apart = many && fitsTable(detail);
      if (apart) {
        String start = "loads-" + detail.rules().guide().id() + "-" + detail.rules().kind().id();
        LoadCases loads = detail.loads();
        List<String> origins =
            IntStream.range(0, loads.size()).mapToObj(loads::table).distinct().toList();
        for (String origin : origins) {
          tabled
              .computeIfAbsent(
                  start + (origin.isEmpty() ? "" : Origins.CARRIED + origin) + ".csv",
                  unused -> new ArrayList<>())
              .add(
                  origins.size() == 1
                      ? detail
                      : detail.under(loads.where(load -> loads.table(load).equals(origin))));
        }
      }
      Node node =
          (apart ? CaseWriter.exact(detail).with("loads", null) : CaseWriter.whole(detail))
              .withText("expect.verdict", result.status().code());
      details.add(
          Double.isNaN(result.utilisation())
              ? node
              : node.withText("expect.utilisation", Numbers.exact(result.utilisation())));
    }
    Map<String, PDComplexFileSpecification> files = new TreeMap<>();
    files.put(
        AttachedCase.CASE,
        embedded(
            pdf,
            AttachedCase.CASE,
            out ->
                out.write(
                    YamlWriter.text(CaseWriter.file(run.header(), details)).getBytes(UTF_8))));
    for (Map.Entry<String, List<DetailCase>> table : tabled.entrySet()) {
      files.put(table.getKey(), embedded(pdf, table.getKey(), out -> table(table.getValue(), out)));
    }
    PDEmbeddedFilesNameTreeNode tree = new PDEmbeddedFilesNameTreeNode();
    tree.setNames(files);
    PDDocumentNameDictionary names = new PDDocumentNameDictionary(pdf.getDocumentCatalog());
    names.setEmbeddedFiles(tree);
    pdf.getDocumentCatalog().setNames(names);
    pdf.getDocumentInformation()
        .setCustomMetadataValue(AttachedCase.RULES, run.book().fingerprint());
  }

  // An id that a spreadsheet would run, or a load case that gives nothing, stays in the case file.
  private static boolean fitsTable(DetailCase detail) {
    LoadCases loads = detail.loads();
    int width = detail.rules().fields(true).size();
    return loads.size() > 0
        && !loads.isCombined()
        && detail.rules().fields(true).stream().noneMatch(Field::isList)
        && Character.isLetterOrDigit(detail.id().charAt(0))
        && IntStream.range(0, loads.size())
            .allMatch(
                load ->
                    Character.isLetterOrDigit(loads.id(load).charAt(0))
                        && loads.table(load).indexOf('/') < 0
                        && IntStream.range(0, width)
                            .anyMatch(i -> !Double.isNaN(loads.input(load, i))));
  }

  private static void table(List<DetailCase> details, OutputStream out) throws IOException {
    List<Field> fields = details.get(0).rules().fields(true);
    int[] given =
        IntStream.range(0, fields.size())
            .filter(i -> details.stream().anyMatch(detail -> detail.loads().gives(i)))
            .toArray();
    try (CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(out, UTF_8))) {
      csv.writeRecord(
          Stream.concat(
                  Stream.of("detail", "load"),
                  Arrays.stream(given).mapToObj(i -> fields.get(i).heading()))
              .toList());
      for (DetailCase detail : details) {
        for (int load = 0; load < detail.loads().size(); load++) {
          List<String> row = new ArrayList<>(List.of(detail.id(), detail.loads().id(load)));
          for (int i : given) {
            double value = detail.loads().input(load, i);
            row.add(
                Double.isNaN(value)
                    ? ""
                    : fields.get(i).isNumeric()
                        ? Numbers.exact(value)
                        : fields.get(i).choices().get((int) value));
          }
          csv.writeRecord(row);
        }
      }
    }
  }

  private static PDComplexFileSpecification embedded(
      PDDocument pdf, String name, AtomicFile.Content content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    PDEmbeddedFile file =
        new PDEmbeddedFile(
            pdf, new ByteArrayInputStream(bytes.toByteArray()), COSName.FLATE_DECODE);
    file.setSize(bytes.size());
    PDComplexFileSpecification named = new PDComplexFileSpecification();
    named.setFile(name);
    named.setFileUnicode(name);
    named.setEmbeddedFile(file);
    return named;
  }
}
