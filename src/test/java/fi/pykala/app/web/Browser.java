package fi.pykala.app.web;

import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * Headless Chromium on a workbench, with a real clipboard. It leaves its screenshots in
 * target/screenshots.
 */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  Browser(Path downloads) {
    ChromeOptions options = new ChromeOptions().setBinary(Fixtures.tool("chromium").toFile());
    ChromeDriverService service =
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
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    driver = new ChromeDriver(service, options);
  }

  /** Opens the page as a first visit does. */
  void open(Workbench server, String lang) {
    driver.get(server.url() + "workbench.css");
    driver.executeScript("localStorage.clear()");
    driver.get(server.url() + "?lang=" + lang);
    see("#loads", "993");
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  void until(String what, Supplier<Boolean> done) {
    new WebDriverWait(
            driver, Duration.ofSeconds(Long.getLong("pykala.patience", 90)), Duration.ofMillis(30))
        .withMessage(
            () ->
                what
                    + " in: "
                    + find("#notice").getText()
                    + find("#result").getText()
                    + find("dialog").getText())
        .ignoring(StaleElementReferenceException.class)
        .until(unused -> done.get());
  }

  void see(String selector, String words) {
    until(words, () -> find(selector).getText().contains(words));
  }

  void settle() {
    until("a result", () -> "false".equals(find("#result").getDomAttribute("aria-busy")));
  }

  WebElement field(String key) {
    return driver.findElement(By.id("field-" + key));
  }

  void type(String key, String text) {
    field(key).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  void choose(String key, String value) {
    new Select(field(key)).selectByValue(value);
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void hold(Keys modifier, CharSequence... keys) {
    new Actions(driver).keyDown(modifier).sendKeys(keys).keyUp(modifier).perform();
  }

  /** Puts text on the clipboard, by copying it from a box of its own. */
  void copy(String text) {
    driver.executeScript(
        "const box = document.body.appendChild(document.createElement('textarea')); box.id = 'box'; box.value = arguments[0]; box.focus(); box.select()",
        text);
    hold(Keys.CONTROL, "c");
    driver.executeScript("box.remove()");
  }

  /** What the clipboard holds, by pasting it into a box of its own. */
  String clipboard() {
    driver.executeScript(
        "const box = document.body.appendChild(document.createElement('textarea')); box.id = 'box'; box.focus()");
    hold(Keys.CONTROL, "v");
    return (String) driver.executeScript("const text = box.value; box.remove(); return text");
  }

  /** The project as the browser keeps it. */
  Node project() {
    return Trees.read(
            Source.of(
                "kept.json",
                (String)
                    driver.executeScript(
                        "return localStorage.getItem('pykala.project') ?? '{\"project\": {}}'")))
        .get("project");
  }

  void screenshot(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
        driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
