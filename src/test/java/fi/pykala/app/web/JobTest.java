package fi.pykala.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Fixtures;
import fi.pykala.rulebook.Bundled;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.support.ui.Select;

/** The hall of docs/hall.md, in the workbench. */
@Tag("slow")
class JobTest {
  private static final Path HALL = Path.of("examples/hall").toAbsolutePath();

  @TempDir Path temp;

  private Path downloaded(Browser browser, String button, String ending) {
    Supplier<Optional<File>> found =
        () ->
            Stream.of(temp.toFile().listFiles())
                .filter(file -> file.getName().endsWith(ending))
                .findFirst();
    browser.find(button).click();
    browser.until(ending, () -> found.get().isPresent());
    return found.get().orElseThrow().toPath();
  }

  private static void upload(Browser browser, String table, boolean replace) {
    browser.find("#load-file").sendKeys(HALL.resolve(table).toString());
    browser.until("a preview", () -> !browser.texts("dialog[open] #take-loads").isEmpty());
    if (replace) {
      browser.find("#replace-loads").click();
    }
    browser.find("#take-loads").click();
    browser.settle();
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "fi"})
  void theHallGoesFromItsSheetToRevisionB(String lang) throws IOException {
    try (Browser browser = new Browser(temp);
        LiveRules rules = new LiveRules(Bundled::working);
        Workbench server = new Workbench(rules, "127.0.0.1", 0)) {
      browser.open(server, lang);
      browser.find("#case-file").sendKeys(HALL.resolve("plates.csv").toString());
      browser.see("#details", "P60");
      upload(browser, "loads-A.csv", false);

      browser.find("#types").click();
      browser.find("#job-diameters").sendKeys("8, 10, 12");
      browser.find("#find-types").click();
      browser.see("dialog", "749 kg");
      browser.screenshot("types-" + lang);
      browser.find("#take-types").click();
      browser.settle();
      assertThat(browser.project().at("details.0.type").text()).isEqualTo("KL1");
      assertThat(browser.project().at("details.0.loads").items()).hasSize(8);
      browser.screenshot("typed-" + lang);

      browser.find("#schedule").click();
      browser.see("dialog", "+L, −L");
      browser.screenshot("schedule-" + lang);
      assertThat(Fixtures.read(downloaded(browser, "#job-csv", ".csv")))
          .contains("KL1,JKL 150x150,60,pass");
      browser.find("dialog button").click();
      Path report = downloaded(browser, "[data-report=pdf]", ".pdf");

      upload(browser, "loads-B.csv", true);
      browser.find("#earlier-file").sendKeys(report.toString());
      browser.see(
          "dialog",
          lang.equals("en")
              ? "newly not passing 6, worse 36"
              : "uusia hylättyjä 6, huonontuneita 36");
      browser.screenshot("changes-" + lang);
      assertThat(Fixtures.read(downloaded(browser, "#job-html", ".html")))
          .contains("Δ", "loads-B.csv")
          .doesNotContain("loads-A.csv");
      browser.find("dialog button").click();

      browser.find("#size").click();
      browser.see("dialog", "36");
      browser.find("dialog .take").click();
      assertThat(browser.project().at("details.47.plate").text())
          .isEqualTo(browser.project().at("details.0.plate").text())
          .isNotEqualTo("JKL 150x150");
    }
  }

  @Test
  void anotherPlateKeepsItsPlaceAndAVariedEdgeGivesACurve() throws IOException {
    try (Browser browser = new Browser(temp);
        LiveRules rules = new LiveRules(Bundled::working);
        Workbench server = new Workbench(rules, "127.0.0.1", 0)) {
      browser.open(server, "en");
      // Table 1 spaces the anchors 200 and 300 apart.
      browser.choose("plate", "400x400");
      browser.until(
          "the edge", () -> browser.project().at("details.0.edges.L1").text().equals("150"));
      browser.find("#undo").click();
      assertThat(browser.project().at("details.0.edges.L1").text()).isEqualTo("200");

      browser.find("[data-key=vary] summary").click();
      new Select(browser.find("#add-vary")).selectByValue("edges.L1");
      browser.find("[id='vary-edges.L1']").sendKeys("150..400/50");
      browser.screenshot("vary");
      browser.find("#design-tables").click();
      browser.see("dialog", "0.993");
      assertThat(browser.texts("dialog svg")).hasSize(1);
      browser.screenshot("design-table");
    }
  }
}
