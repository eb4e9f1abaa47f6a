package fi.pykala.input;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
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
  /** The name of the attached case file. */
  public static final String CASE = "case.yaml";

  /** The key of the rules' fingerprint among the PDF's properties. */
  public static final String RULES = "PykalaRules";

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
}
