package fi.pykala.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import fi.pykala.cases.CaseWriter;
import fi.pykala.cases.DetailCase;
import fi.pykala.cases.LoadCases;
import fi.pykala.facts.Status;
import fi.pykala.files.Limit;
import fi.pykala.files.Source;
import fi.pykala.numbers.Decimals;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.Field;
import fi.pykala.saving.AtomicFile;
import fi.pykala.text.Numbers;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import fi.pykala.trees.Node;
import fi.pykala.trees.Trees;
import fi.pykala.trees.YamlWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.PDNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.jspecify.annotations.Nullable;

/**
 * The input that a PDF report carries, so that its calculation can be repeated.
 *
 * @param name the report's file
 * @param caseFile its case file, in which each detail expects the result that it had
 * @param tables its load tables, where the load cases are many
 * @param rules the fingerprint of the rules that it was made with
 */
public record AttachedCase(String name, Source caseFile, List<Source> tables, String rules) {
  private static final String CASE = "case.yaml";
  private static final String RULES = "PykalaRules";
  private static final int INLINE_LOADS = 1000;
  private static final int NAMED = 10;
  private static final double SAME = 1e-9;

  static void attach(RunResult run, PDDocument pdf) throws IOException {
    Map<String, List<DetailCase>> tabled = new TreeMap<>();
    List<Node> details = new ArrayList<>();
    boolean many = run.loadCount() > INLINE_LOADS;
    for (DetailResult result : run.details()) {
      DetailCase detail = result.detail();
      boolean apart = many && fitsTable(detail);
      if (apart) {
        tabled
            .computeIfAbsent(
                "loads-" + detail.rules().guide().id() + "-" + detail.rules().kind().id() + ".csv",
                unused -> new ArrayList<>())
            .add(detail);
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
        CASE,
        embedded(
            pdf,
            CASE,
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
    pdf.getDocumentInformation().setCustomMetadataValue(RULES, run.book().fingerprint());
  }

  // An id that a spreadsheet would run, or a load case that gives nothing, stays in the case file.
  private static boolean fitsTable(DetailCase detail) {
    LoadCases loads = detail.loads();
    int width = detail.rules().fields(true).size();
    return loads.size() > 0
        && detail.rules().fields(true).stream().noneMatch(Field::isList)
        && Character.isLetterOrDigit(detail.id().charAt(0))
        && IntStream.range(0, loads.size())
            .allMatch(
                load ->
                    Character.isLetterOrDigit(loads.id(load).charAt(0))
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

  /** Whether a file is a PDF. */
  public static boolean isIn(Source file) {
    return file.startsWith('%', 'P', 'D', 'F', '-');
  }

  /** Takes the input out of a report, or refuses. */
  public static AttachedCase read(Source report) {
    Source caseFile = null;
    List<Source> tables = new ArrayList<>();
    try (PDDocument pdf = Loader.loadPDF(report.bytes())) {
      Map<String, PDComplexFileSpecification> files = new TreeMap<>();
      gather(new PDDocumentNameDictionary(pdf.getDocumentCatalog()).getEmbeddedFiles(), files, 0);
      long room = Limit.FILE_BYTES.most();
      for (Map.Entry<String, PDComplexFileSpecification> file : files.entrySet()) {
        if (file.getValue().getEmbeddedFile() != null
            && (file.getKey().equals(CASE) || file.getKey().matches("loads-.*\\.csv"))) {
          Source source =
              report.attached(file.getKey(), unpacked(file.getValue().getEmbeddedFile(), room));
          room -= source.bytes().length;
          Limit.FILE_BYTES.check(Limit.FILE_BYTES.most() - room, report.place());
          if (file.getKey().equals(CASE)) {
            Limit.CASE_BYTES.check(source.bytes().length, source.place());
            caseFile = source;
          } else {
            tables.add(source);
          }
        }
      }
      if (caseFile == null) {
        throw new Refusal(report.place(), "attached.none");
      }
      return new AttachedCase(
          report.name(),
          caseFile,
          tables,
          Objects.requireNonNullElse(
              pdf.getDocumentInformation().getCustomMetadataValue(RULES), "?"));
    } catch (IOException damaged) {
      throw new Refusal(report.place(), "attached.damaged");
    }
  }

  private static void gather(
      @Nullable PDNameTreeNode<PDComplexFileSpecification> tree,
      Map<String, PDComplexFileSpecification> files,
      int depth)
      throws IOException {
    if (tree != null && depth < 3) {
      files.putAll(Objects.requireNonNullElse(tree.getNames(), Map.of()));
      for (PDNameTreeNode<PDComplexFileSpecification> kid :
          Objects.requireNonNullElse(
              tree.getKids(), List.<PDNameTreeNode<PDComplexFileSpecification>>of())) {
        gather(kid, files, depth + 1);
      }
    }
  }

  // PDFBox would unpack any amount, and pass over damage.
  private static byte[] unpacked(PDEmbeddedFile file, long room) throws IOException {
    try (InputStream raw = file.getCOSObject().createRawInputStream();
        InputStream in = file.getFilters().isEmpty() ? raw : new InflaterInputStream(raw)) {
      return in.readNBytes((int) room + 1);
    }
  }

  /** Whether the rules, and any result, have changed since the report was made. */
  public List<Text> since(RunResult run) {
    Map<String, Node> before = new HashMap<>();
    Trees.read(caseFile)
        .get("details")
        .items()
        .forEach(detail -> before.put(detail.get("id").text().strip(), detail.get("expect")));
    List<Text> moved =
        run.details().stream()
            .filter(result -> before.containsKey(result.id()))
            .flatMap(
                result -> moved(result, Objects.requireNonNull(before.get(result.id()))).stream())
            .toList();
    String now = run.book().fingerprint();
    return List.of(
        rules.equals(now)
            ? Text.of("attached.sameRules", name, now)
            : Text.of("attached.otherRules", name, rules, now),
        moved.isEmpty()
            ? Text.of("attached.sameResults", name)
            : Text.of(
                "attached.otherResults",
                name,
                moved.size(),
                Text.join("; ", moved.subList(0, Math.min(NAMED, moved.size())))));
  }

  private static Optional<Text> moved(DetailResult result, Node before) {
    String verdict = before.get("verdict").text();
    double was =
        before.get("utilisation").isEmpty()
            ? Double.NaN
            : new Decimals(false).read(before.get("utilisation").text(), before.place());
    if (verdict.equals(result.status().code())
        && Double.isNaN(was) == Double.isNaN(result.utilisation())
        && !(Math.abs(was - result.utilisation()) > SAME)) {
      return Optional.empty();
    }
    Text then =
        Stream.of(Status.values())
            .filter(status -> status.code().equals(verdict))
            .map(Status::text)
            .findFirst()
            .orElse(Text.plain("?"));
    return Optional.of(
        lang ->
            result.id()
                + " "
                + then.in(lang)
                + " "
                + Numbers.utilisation(was, lang)
                + " → "
                + result.status().text().in(lang)
                + " "
                + Numbers.utilisation(result.utilisation(), lang));
  }
}
