package fi.pykala.input.loads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.sheets.Sheet;
import fi.pykala.base.sheets.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks as libraries and other programs write them, for loads and for rules alike. */
class WorkbookFormsTest {
  private static final String TABLE = "detail;load;N;note\nP1;a;91;first\nP1;b;10;second";

  private static Source book(Consumer<XSSFWorkbook> touch, UnaryOperator<String> markup)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in =
            new ZipInputStream(new ByteArrayInputStream(Books.of(touch, "Loads", TABLE)));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(markup.apply(new String(in.readAllBytes(), UTF_8)).getBytes(UTF_8));
      }
    }
    return new Source("t.xlsx", bytes.toByteArray());
  }

  private static Source withFormula(String formula, int stored, String calculation)
      throws IOException {
    return book(
        book -> {
          var cell = book.getSheetAt(0).getRow(2).getCell(2);
          cell.setCellFormula(formula);
          cell.setCellValue(stored);
        },
        xml -> xml.replace("</workbook>", "<calcPr " + calculation + "/></workbook>"));
  }

  /** The second row's N, as the reader of loads and that of rules each have it. */
  private static void bothRead(Source book, double pull) {
    var result =
        Fixtures.check(Fixtures.SHIPPED, Fixtures.caseOf("id: P1, " + Fixtures.PLATE), book)
            .details()
            .get(0);
    assertThat(result.loads().get(1).utilisation()).isCloseTo(pull / 182, within(1e-9));
    Sheet sheet = Workbooks.read(book).get(0);
    assertThat(sheet.flaws()).isEmpty();
    assertThat(Double.parseDouble(sheet.rows().get(2).cell(2))).isEqualTo(pull);
  }

  @ParameterizedTest
  @CsvSource({
    "2*C2,0,fullCalcOnLoad='1',182",
    "2*C2,5,fullCalcOnLoad='true',182",
    "2*C2,5,calcMode='manual',182",
    "2*C2,0,calcId='1',182",
    "C2-91,0,calcId='1',0",
    "2*C2,5,calcId='1',5",
    "BESSELK(1;1)*0,0,calcId='1',0"
  })
  void aFormulaIsCalculatedUnlessItsStoredResultCanBeTrusted(
      String formula, int stored, String calculation, double pull) throws IOException {
    bothRead(withFormula(formula.replace(';', ','), stored, calculation), pull);
  }

  @Test
  void oneThatCannotBeTrustedNorCalculatedIsRefused() throws IOException {
    Source book = withFormula("BESSELK(1,1)", 0, "fullCalcOnLoad='1'");
    assertThatThrownBy(() -> bothRead(book, 0))
        .hasMessageContaining("C3")
        .hasMessageContaining("no saved result that can be trusted");
    assertThat(Workbooks.read(book).get(0).flaws()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"x^;''", "<row r=\"\\d+\";<row", "(<row|<c) r=\"\\w+\";$1"})
  void aMergedValueStandsInEachRowWithOrWithoutAddresses(String address, String none)
      throws IOException {
    bothRead(
        book(
            book -> book.getSheetAt(0).addMergedRegion(new CellRangeAddress(1, 2, 2, 2)),
            xml -> xml.replaceAll(address, none)),
        91);
  }

  @Test
  void theStrictFormAndAFullDateAreRead() throws IOException {
    bothRead(
        book(
            unused -> {},
            xml ->
                xml.replaceAll(
                    "http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
                    "http://purl.oclc.org/ooxml/$1/")),
        10);
    bothRead(
        book(
            unused -> {},
            xml ->
                xml.replaceAll(
                    "<c r=\"D3\".*?</c>", "<c r=\"D3\" t=\"d\"><v>2026-03-01T00:00:00</v></c>")),
        10);
    Source dated =
        book(
            unused -> {},
            xml ->
                xml.replaceAll("<c r=\"C3\".*?</c>", "<c r=\"C3\" t=\"d\"><v>2026-03-01</v></c>"));
    assertThatThrownBy(() -> bothRead(dated, 0))
        .hasMessageContaining("C3")
        .hasMessageContaining("2026-03-01");
  }
}
