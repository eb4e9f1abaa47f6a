package fi.pykala.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.rulebook.read.RuleFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

/** The workbench's form, project and files, in a real browser. */
@Tag("slow")
class BrowserTest {
  @TempDir static Path temp;
  private static Path folder;
  private static LiveRules rules;
  private static Workbench server;
  private static Browser browser;

  @BeforeAll
  static void start() {
    browser = new Browser(temp);
    folder = Fixtures.rulesIn(temp);
    rules = new LiveRules(() -> RuleFolder.read(folder));
    server = new Workbench(rules, "127.0.0.1", 0);
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      browser.close();
      server.close();
      rules.close();
    }
  }

  @BeforeEach
  void open() {
    browser.open(server, "en");
  }

  private static void add(String kind) {
    new Select(browser.find("#kinds")).selectByVisibleText(kind);
    browser.find("#add").click();
  }

  private static Path downloaded(String name) {
    Path file = temp.resolve(name);
    browser.until(name, () -> file.toFile().length() > 0);
    return file;
  }

  @Test
  void typingUpdatesTheResultAndErrorsStandByTheirFields() throws IOException {
    browser.see("#details", "pass 0.993");
    browser.field("edges.L1").click();
    browser.screenshot("workbench");
    assertThat(
            browser.find(".checks").getRect().getY()
                + browser.find(".checks").getRect().getHeight())
        .isLessThan(browser.find("#load-cases").getRect().getY());
    assertThat(browser.texts("text.marked")).hasSize(2).contains("L1");
    browser.type("thickness", "-5");
    browser.see(
        ".field:has(#field-thickness) .error", "\"Thickness of the member\" must be above 0");
    assertThat(browser.find("#result").getText() + browser.find("#loads").getText())
        .doesNotContain("pass");
    browser.type("thickness", "300,5");
    browser.type("shear_bars.z", "200");
    browser.type("id", "<b>x</b>");
    browser.see("#details", "<b>x</b>");
    browser.see("#result", "the member is 300.5 mm thick");
  }

  @Test
  void undoAndRedoCoverTypingAndSurviveAReloadAndNewAsksFirst() {
    browser.type("thickness", "570");
    browser.type("edges.L1", "250");
    browser.hold(Keys.CONTROL, "z");
    browser.driver.navigate().refresh();
    browser.see("#loads", "pass");
    assertThat(
            browser.field("edges.L1").getDomProperty("value")
                + browser.field("thickness").getDomProperty("value"))
        .isEqualTo("200570");
    browser.find("#undo").click();
    browser.see("#result", "Utilisation 0.993");
    browser.hold(Keys.CONTROL, "y", "y");
    assertThat(browser.project().at("details.0.edges.L1").text()).isEqualTo("250");
    browser.find("#new").click();
    browser.find("#cancel-new").click();
    assertThat(browser.project().get("details").items()).hasSize(1);
    browser.find("#new").click();
    browser.find("#confirm-new").click();
    browser.see("#result", "Add a detail");
  }

  @Test
  void aClauseOpensByKeyboardAndHelpIsHelp() throws IOException {
    browser.find("#workings > summary").click();
    browser
        .find("[data-rule='JKL 4.5: a thin member reduces every resistance']")
        .sendKeys(Keys.ENTER);
    browser.see("dialog tr.fired", "300x300 570 305");
    assertThat(browser.find("dialog .rule.fired").getDomProperty("textContent"))
        .contains("this step", "(h_c / h_min)^(2/3)");
    assertThat(browser.find("dialog .rule.fired math").isDisplayed()).isTrue();
    browser.press(Keys.ESCAPE);
    browser.find("#trace > summary").click();
    browser.see("#trace", "Interaction curve");
    browser.screenshot("steps");
    browser.find("#help").click();
    browser.see("dialog", "Give the loads");
    browser.find("#guides").click();
    browser.see("dialog", "SBKL-kiinnityslevyt");
  }

  @Test
  void aProjectIsOpenedSizedSavedWithItsCommentsAndReported() throws IOException {
    String commented =
        "# Job 17\n"
            + Fixtures.read(Path.of("examples/kerto-beam.yaml"))
                .replace("  - id: K2", "  # Ask about K2\n  - id: K2")
                .replace("x: 100, i: 3}", "x: 100, i: 3}  # from the site");
    browser
        .find("#case-file")
        .sendKeys(Fixtures.write(temp.resolve("opened.yaml"), commented).toString());
    browser.see("#result", "Utilisation 0.852");
    browser.find("#size").click();
    browser.see("dialog", "d = 130 mm");
    browser.screenshot("size");
    browser.find("dialog .take").click();
    browser.see("#result", "Utilisation 0.997");
    browser.find("#save").click();
    Path saved = downloaded("Kerto-floor-beam.yaml");
    assertThat(Fixtures.read(saved))
        .startsWith("# Job 17\n")
        .contains("  # Ask about K2\n  - id: K2", "i: 3}  # from the site");
    assertThat(Cli.run("check", saved).out()).containsPattern("K1 .* pass +0.997").contains("K3");
    browser.type("h", "x");
    browser.see("#details", "unfinished");
    browser.find("[data-report=pdf]").click();
    browser.see("#notice", "unfinished: K1");
    Path pdf = downloaded("Kerto-floor-beam.pdf");
    try (PDDocument report = Loader.loadPDF(pdf.toFile())) {
      assertThat(new PDFTextStripper().getText(report)).contains("does not cover them: K1", "K3: ");
    }
    browser.find("#case-file").sendKeys(pdf.toString());
    browser.until("the report's details", () -> browser.texts("#details li").size() == 2);
    browser.see("#notice", "the rules are the same");
    browser.see("#notice", "is as it was");
  }

  @Test
  void everyNewDetailStartsValidWithADrawing() throws IOException {
    browser.open(server, "fi");
    int kinds = browser.texts("#kinds optgroup:first-child option").size();
    assertThat(kinds).isGreaterThan(9);
    for (int i = 0; i < kinds; i++) {
      new Select(browser.find("#kinds")).selectByIndex(i);
      browser.find("#add").click();
      browser.settle();
      browser.screenshot("new-" + i);
      assertThat(browser.texts("#result .result.pass"))
          .as(browser.find("#result").getText())
          .hasSize(1);
      assertThat(browser.texts("#result svg")).isNotEmpty();
      assertThat(browser.texts("#fields input.example, #fields select.example")).isNotEmpty();
    }
  }

  @Test
  void onlyTheFieldsThatApplyAreShown() {
    browser.choose("family", "SBKL");
    browser.until(
        "the other family",
        () -> browser.project().at("details.0.plate").text().startsWith("SBKL 300x300x"));
    assertThat(browser.texts("#field-splitting_area")).hasSize(1);
    browser.find("#use-tension_bars").click();
    browser.choose("tension_bars.diameter", "12");
    browser.see("#result", "4 T12");
    add("Kerto beam with holes and notches");
    browser.find("#add-holes").click();
    assertThat(browser.texts("[id='field-holes.1.a']")).isEmpty();
    browser.choose("holes.1.shape", "rectangular");
    assertThat(browser.project().at("details.1.holes.1").entries())
        .containsOnlyKeys("at", "shape", "a", "h_d", "radius");
    browser.see("#result .checks", "Hole 2");
  }

  @Test
  void theProjectsTableFiltersSortsAndEditsInBulk() throws IOException {
    browser
        .find("#case-file")
        .sendKeys(Path.of("examples/sbkl-wall.yaml").toAbsolutePath().toString());
    browser.see("#details", "S2");
    add("Fastening plate");
    browser.find("#project").click();
    browser.see("#all-details", "D1");
    browser.find("[data-header=client]").sendKeys("Tilaaja Oy");
    browser.find("#all-details [tabulator-field=id] .tabulator-col-title").click();
    browser.until(
        "sorting", () -> browser.texts("#all-details .clause").equals(List.of("D1", "S1", "S2")));
    browser.find("#all-details [tabulator-field=product] input").sendKeys("SBKL");
    browser.until("filtering", () -> browser.texts("#all-details .clause").size() == 2);
    browser.find("#all-details .tabulator-header input[type=checkbox]").click();
    new Select(browser.find("#bulk-field")).selectByValue("thickness");
    browser.type("bulk", "120");
    browser.find("#bulk-apply").click();
    browser.see("#all-details", "fail");
    browser.screenshot("project");
    assertThat(browser.project().get("details").items())
        .map(detail -> detail.get("thickness").text())
        .containsExactly("120", "120", "400");
    assertThat(browser.project().get("client").text()).isEqualTo("Tilaaja Oy");
  }

  @Test
  void anEditOnDiskIsFollowedAndABrokenOneKeepsTheLastGoodRules() {
    Path table = folder.resolve(Fixtures.THICKNESS);
    String original = Fixtures.read(table);
    try {
      Fixtures.edit(table, "300x300,570", "300x300,700");
      browser.see("#result .result", "fail");
      Fixtures.edit(table, "300x300,700", "300x300,7OO");
      browser.see("#banner", "cell B16");
      browser.type("edges.L1", "70");
      browser.see("#result", "= 70");
      browser.type("edges.L1", "200");
    } finally {
      Fixtures.write(table, original);
      browser.see("#result .result", "0.993");
    }
  }

  @Test
  void aTableIsEditedWithLintBesideTheCellAndAPreviewAndThenSaved() throws IOException {
    try (Workbench editing = new Workbench(rules, "127.0.0.1", 0, folder)) {
      browser.driver.get(editing.url());
      browser.see("#result", "Utilisation 0.993");
      editThickness();
    }
  }

  private static void editThickness() throws IOException {
    Path file = folder.resolve(Fixtures.THICKNESS);
    String before = Fixtures.read(file);
    browser.driver.executeScript("document.querySelector('[data-clause=\"jkl 4.5\"]').click()");
    browser.see("#dialog", "Save the tables");
    String table = "[data-table='jkl/table-06-thickness'] ";
    WebElement cell =
        browser.driver.findElements(By.cssSelector(table + "input[aria-label^='300x300']")).get(1);
    cell.sendKeys(Keys.chord(Keys.CONTROL, "a"), "5700");
    browser.see(table.strip(), "outside its plausible range");
    assertThat(cell.getDomAttribute("aria-invalid")).isEqualTo("true");
    assertThat(browser.find(".save-table").isEnabled()).isFalse();
    browser.screenshot("edit-lint");
    cell.sendKeys(Keys.chord(Keys.CONTROL, "a"), "600,0");
    browser.until(
        "a preview",
        () -> browser.find(".outcome-of-edit").getText().matches("(?s).*pass 0.993 → .*fail.*"));
    browser.screenshot("edit-preview");
    assertThat(Fixtures.read(file)).isEqualTo(before);
    browser.find(".save-table").click();
    browser.see("#banner", "table-06-thickness");
    assertThat(Fixtures.read(file)).isEqualTo(before.replace("300x300,570", "300x300,600"));
    Fixtures.write(file, before);
    browser.see("#result", "Utilisation 0.993");
  }
}
