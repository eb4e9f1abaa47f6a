package fi.pykala.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Fixtures;
import fi.pykala.rulebook.read.PlainTable;
import fi.pykala.rulebook.read.RuleFolder;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;

/** The editor of the rules' tables, in a real browser. */
class RuleEditorTest {
  @TempDir static Path temp;
  private static Path folder;
  private static LiveRules rules;
  private static Workbench server;
  private static Browser browser;

  @BeforeAll
  static void start() {
    folder = Fixtures.rulesIn(temp);
    browser = new Browser(temp);
    rules = new LiveRules(() -> RuleFolder.readForChecking(folder));
    server = new Workbench(rules, "127.0.0.1", 0, folder);
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      browser.close();
      server.close();
      rules.close();
    }
  }

  private static void choose(String table) {
    browser.until("the editor", () -> !browser.texts("#table-choice").isEmpty());
    new Select(browser.find("#table-choice")).selectByValue(table);
  }

  private static void type(String cell, String text) {
    browser.find("[data-cell='" + cell + "']").sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  @Test
  void aSizeAndALimitAreOneDraftThatOutlastsTheDialog() throws IOException {
    browser.open(server, "en");
    browser.find("#rule-tables").click();
    choose("jkl/sizes");
    browser.find(".add-size").click();
    type("1,0", "155x155");
    browser.see(".outcome-of-edit", "name the document");
    type("1,7", "110");
    browser.find(".size-form .whole input").sendKeys("Maker's sheet 12");
    browser.screenshot("size-form");
    browser.press(Keys.ESCAPE);
    browser.see("#rule-tables", "1 not saved");
    browser.find("#rule-tables").click();
    browser.until("the dialog", () -> browser.find("#dialog").isDisplayed());
    choose("firm-tables/limits");
    browser.find(".add-row").click();
    Map.of("0,0", "F2", "0,4", "utilisation", "0,6", "0,85", "0,7", "fail", "0,8", "Keep a reserve")
        .forEach(RuleEditorTest::type);
    browser.see(".outcome-of-edit", "Verdicts that change in the open project: 1.");
    browser.screenshot("limits");
    browser.find(".save-table").click();
    browser.see(".outcome-of-edit", "Saved");
    browser.see("#result", "Firm, limit F2");
    assertThat(
            Fixtures.read(folder.resolve("decision-tables/jkl/table-02-resistances-c25.drl.csv")))
        .contains("155x155,110,");
    assertThat(Fixtures.read(folder.resolve("decision-tables/firm/sources.drl.csv")))
        .contains("jkl/sizes,155x155,-,Maker's sheet 12");
    Fixtures.write(
        folder.resolve("decision-tables/firm/limits.drl.csv"), PlainTable.LIMITS.emptyFile());
  }

  @Test
  void aClauseMarksOnlyTheRowThatWasUsedAndOtherViewsSayWhenTheyAreOutOfDate() throws IOException {
    browser.open(server, "fi");
    assertThat(browser.texts("#result p.small button.clause")).contains("JKL 5.2");
    assertThat(browser.texts("#result p.aside button.clause")).isNotEmpty();
    browser.find("#result [data-clause='jkl 4.2']").click();
    browser.until(
        "a used row", () -> !browser.texts("[data-table*='table-02'] tr.fired").isEmpty());
    assertThat(browser.texts("[data-table*='table-03'] tr.fired")).isEmpty();
    assertThat(browser.texts("#dialog .rule math")).isNotEmpty();
    browser.screenshot("clause-fi");
    browser.press(Keys.ESCAPE);
    browser.find("#project").click();
    browser.until("the project", () -> !browser.texts("#all-details").isEmpty());
    Fixtures.edit(folder.resolve(Fixtures.THICKNESS), "600x600,580", "600x600,585");
    browser.see("#dialog", "Vanhentunut");
  }

  @Test
  void aReportOnTheLastGoodRulesSaysSo() throws IOException, InterruptedException {
    Path table = folder.resolve(Fixtures.THICKNESS);
    Fixtures.edit(table, "300x300,570", "300x300,oops");
    try {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(server.url() + "api/check?format=html"))
              .POST(HttpRequest.BodyPublishers.ofFile(Path.of(Fixtures.SLAB)))
              .build();
      assertThat(
              HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body())
          .contains("last rules that could be read", "oops");
    } finally {
      Fixtures.edit(table, "300x300,oops", "300x300,570");
    }
  }
}
