package fi.pykala.web;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.rulebook.RuleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * The workbench's main paths, in headless Chromium. It leaves its screenshots in
 * target/screenshots.
 */
class BrowserTest {
  @TempDir static Path temp;
  private static Path folder;
  private static LiveRules rules;
  private static Workbench server;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() {
    ChromeOptions options = new ChromeOptions().setBinary(Fixtures.tool("chromium").toFile());
    ChromeDriverService driver =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Fixtures.tool("chromedriver").toFile())
            .build();
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--window-size=1366,900");
    // Chromium refuses to start its sandbox as root.
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            temp.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    folder = Fixtures.rulesIn(temp);
    rules = new LiveRules(() -> RuleFolder.read(folder));
    server = new Workbench(rules, "127.0.0.1", 0);
    browser = new ChromeDriver(driver, options);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
    if (server != null) {
      server.close();
      rules.close();
    }
  }

  @BeforeEach
  void open() {
    browser.get(server.url() + "workbench.css");
    browser.executeScript("localStorage.clear()");
    browser.get(server.url());
    see("#result", "Utilisation 0.993");
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static void until(String what, Supplier<Boolean> done) {
    new WebDriverWait(browser, Duration.ofSeconds(60), Duration.ofMillis(30))
        .withMessage(() -> what + " in: " + find("body").getText())
        .ignoring(StaleElementReferenceException.class)
        .until(unused -> done.get());
  }

  private static void see(String selector, String words) {
    until(words, () -> find(selector).getText().contains(words));
  }

  private static void type(String key, String text) {
    browser.findElement(By.id("field-" + key)).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  private static void screenshot(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
        browser.getScreenshotAs(org.openqa.selenium.OutputType.BYTES));
  }

  @Test
  void typingUpdatesTheResultErrorsStandByTheirFieldsAndAReloadLosesNothing() throws IOException {
    see("#details", "pass 0.993");
    screenshot("workbench");
    type("thickness", "-5");
    see(".field:has(#field-thickness) .error", "must be above 0");
    assertThat(find("#result").getText()).doesNotContain("pass");
    type("thickness", "300,5");
    type("shear_bars.z", "200");
    type("id", "<b>x</b>");
    see("#result", "<b>x</b>: Fastening plate");
    browser.navigate().refresh();
    see("#result", "the member is 300.5 mm thick");
    assertThat(find("#result .result").getText()).contains("✗", "fail");
  }

  @Test
  void aClauseOpensByKeyboardWithItsRuleAndTheFiredRow() throws IOException {
    find("[data-rule='JKL 4.5: a thin member reduces every resistance']").sendKeys(Keys.ENTER);
    see("dialog tr.fired", "300x300 570 305");
    assertThat(find("dialog .rule.fired").getText()).contains("this step", "(h_c / h_min)^(2/3)");
    screenshot("clause");
    browser.switchTo().activeElement().sendKeys(Keys.ESCAPE);
    screenshot("steps");
    find("#guides").click();
    see("dialog", "SBKL-kiinnityslevyt");
    screenshot("guides");
  }

  @Test
  void loadsArePastedAndUploaded() throws IOException {
    browser.executeScript("document.getElementById('paste').value = 'W1\\t10,5\\t2\\nW2\\t3\\t90'");
    find("#add-pasted").click();
    see("#result", "N = 10.5 kN");
    find("#load-file")
        .sendKeys(
            Fixtures.write(temp.resolve("loads.csv"), "detail;load;N [N]\nP1;Big;7 000\n")
                .toString());
    see("#result", "N = 7 kN");
    assertThat(browser.findElements(By.cssSelector("#loads tr"))).hasSize(5);
    screenshot("loads");
    find("#load-file")
        .sendKeys(
            Fixtures.write(temp.resolve("bad.csv"), "detail;load;N\nP1;x;1,200\n").toString());
    see("#notice", "cell C2");
  }

  @Test
  void aProjectIsOpenedSizedSavedAndReported() throws IOException {
    find("#case-file").sendKeys(Path.of("examples/kerto-beam.yaml").toAbsolutePath().toString());
    see("#result", "K1: Hole in a Kerto beam");
    find("#size").click();
    see("dialog", "hole.d = 130 mm");
    screenshot("size");
    find("dialog .take").click();
    see("#result", "Utilisation 0.997");
    find("#save").click();
    Path saved = temp.resolve("Kerto-floor-beam.yaml");
    until("the saved file", () -> saved.toFile().length() > 0);
    assertThat(Cli.run("check", saved).out()).containsPattern("K1 .* pass +0.997").contains("K3");
    find("[data-report=pdf]").click();
    until("the report", () -> temp.resolve("Kerto-floor-beam.pdf").toFile().length() > 10_000);
    find("#undo").click();
    see("#result", "Utilisation 0.852");
  }

  @Test
  void aBlankDetailIsFilledInAndEveryOfferOpens() throws IOException {
    new Select(find("#kinds")).selectByVisibleText("End of a link");
    find("#add").click();
    new Select(find("#field-code")).selectByValue("EC2");
    type("diameter", "12");
    new Select(find("#field-shape")).selectByValue("bend");
    see("#result", "tail 120");
    int offers = new Select(find("#kinds")).getOptions().size();
    for (int i = 0; i < offers; i++) {
      new Select(find("#kinds")).selectByIndex(i);
      find("#add").click();
      until("a result", () -> "false".equals(find("#result").getDomAttribute("aria-busy")));
      assertThat(find("#result").getText()).containsAnyOf("is missing", "Not checked");
    }
    find("#language").click();
    see("#result", "Käyttöaste");
    screenshot("finnish");
  }

  @Test
  void anEditOnDiskIsFollowedAndABrokenOneKeepsTheLastGoodRules() {
    Path table = folder.resolve(Fixtures.THICKNESS);
    String original = Fixtures.read(table);
    try {
      Fixtures.edit(table, "300x300,570", "300x300,700");
      see("#result .result", "fail");
      Fixtures.edit(table, "300x300,700", "300x300,7OO");
      see("#banner", "cell B16");
      type("note", "still working");
      see("#result", "still working");
    } finally {
      Fixtures.write(table, original);
      see("#result .result", "0.993");
    }
  }

  @Test
  void aTableIsEditedWithLintBesideTheCellAndAPreviewAndThenSaved() throws IOException {
    try (Workbench editing = new Workbench(rules, "127.0.0.1", 0, folder)) {
      browser.get(editing.url());
      see("#result", "Utilisation 0.993");
      editThickness();
    }
  }

  private static void editThickness() throws IOException {
    Path file = folder.resolve(Fixtures.THICKNESS);
    String before = Fixtures.read(file);
    browser.executeScript("document.querySelector('[data-clause=\"jkl 4.5\"]').click()");
    see("#dialog", "Save the table");
    String table = "[data-table='jkl/table-06-thickness'] ";
    WebElement cell =
        browser.findElements(By.cssSelector(table + "input[aria-label^='300x300']")).get(1);
    cell.sendKeys(Keys.chord(Keys.CONTROL, "a"), "5700");
    see(table.strip(), "outside its plausible range");
    assertThat(cell.getDomAttribute("aria-invalid")).isEqualTo("true");
    assertThat(find(".save-table").isEnabled()).isFalse();
    screenshot("edit-lint");
    cell.sendKeys(Keys.chord(Keys.CONTROL, "a"), "600,0");
    until(
        "a preview",
        () -> find(".outcome-of-edit").getText().matches("(?s).*pass 0.993 → .*fail.*"));
    screenshot("edit-preview");
    assertThat(Fixtures.read(file)).isEqualTo(before);
    find(".save-table").click();
    see("#banner", "table-06-thickness");
    assertThat(Fixtures.read(file)).isEqualTo(before.replace("300x300,570", "300x300,600"));
    Fixtures.write(file, before);
    see("#result", "Utilisation 0.993");
  }
}
