package fi.pykala.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Fixtures;
import fi.pykala.rulebook.Bundled;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;

/** The grid of loads and uploaded tables, in a real browser with real clipboard events. */
@Tag("slow")
class LoadGridTest {
  @TempDir static Path temp;
  private static LiveRules rules;
  private static Workbench server;
  private static Browser browser;

  @BeforeAll
  static void start() {
    browser = new Browser(temp);
    rules = new LiveRules(Bundled::working);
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

  // The columns are the id, N, V_L, V_B, M_L, M_B and T.
  private static void click(int row, int column) {
    browser
        .find(
            "#loads .tabulator-row:nth-child(" + (row + 1) + ") [tabulator-field=c" + column + "]")
        .click();
  }

  private static void paste(int row, int column, String text) {
    browser.copy(text);
    click(row, column);
    browser.hold(Keys.CONTROL, "v");
  }

  private static void expect(String... loads) {
    Supplier<List<String>> kept =
        () ->
            browser.project().at("details.0.loads").items().stream()
                .map(
                    load ->
                        new TreeMap<>(load.entries())
                            .entrySet().stream()
                                .map(entry -> entry.getKey() + "=" + entry.getValue().text())
                                .collect(Collectors.joining(" ")))
                .toList();
    browser.settle();
    browser.until(
        List.of(loads) + " and not " + kept.get(), () -> kept.get().equals(List.of(loads)));
  }

  private static void upload(String table) {
    browser
        .find("#load-file")
        .sendKeys(Fixtures.write(temp.resolve("loads.csv"), table).toString());
  }

  @Test
  void pasteFillsFromTheFocusedCell() {
    paste(0, 4, "4\t3");
    expect("M_B=3 M_L=4 N=15 V_L=20 id=ULS1");
    browser.see("#loads", "fail");
    paste(1, 0, "101\t10\t5\r\n102\t\t1,250\r\n");
    expect("M_B=3 M_L=4 N=15 V_L=20 id=ULS1", "N=10 V_L=5 id=101", "V_L=1250 id=102");
    paste(0, 6, "1\t2");
    browser.see("#notice", "Nothing was pasted");
  }

  @Test
  void aPastedHeaderMapsItsColumnsAndUnits() {
    paste(1, 3, "M_L [kNm]\tload\tNEd [N]\n0.5\tWind\t7 000\n");
    expect("M_L=1.5 N=15 V_L=20 id=ULS1", "M_L=0.5 N=7 id=Wind");
    paste(0, 0, "N\tFq\n1\t2\n");
    browser.see("#notice", "Fq");
    paste(0, 0, "T\n0.1\n0.2\n");
    expect("M_L=1.5 N=15 T=0.1 V_L=20 id=ULS1", "M_L=0.5 N=7 T=0.2 id=Wind");
  }

  @Test
  void finnishNumbersAreReadAndShownWhole() throws IOException {
    browser.open(server, "fi");
    paste(0, 1, "1,250\t112,35\t1 200,5");
    expect("M_L=1.5 N=1.25 V_B=1200.5 V_L=112.35 id=ULS1");
    browser.see("#loads", "112,35");
    assertThat(
            browser.driver.executeScript(
                "return [...document.querySelectorAll('#loads .tabulator-cell')].some(cell => cell.scrollWidth > cell.clientWidth)"))
        .isEqualTo(false);
    paste(0, 1, "1.250");
    browser.see("#loads", "\"1.250?\"");
    browser.screenshot("finnish");
  }

  @Test
  void keysMoveTypeCopyAndClear() {
    click(0, 0);
    browser.press(
        Keys.ARROW_RIGHT, "12", Keys.TAB, "-3", Keys.ENTER, "7", Keys.ARROW_RIGHT, "8", Keys.ENTER);
    expect("M_L=1.5 N=12 V_L=-3 id=ULS1", "V_B=8 V_L=7 id=ULS2");
    click(0, 1);
    browser.hold(Keys.SHIFT, Keys.ARROW_RIGHT, Keys.ARROW_DOWN);
    browser.hold(Keys.CONTROL, "c");
    browser.press(Keys.DELETE);
    expect("M_L=1.5 id=ULS1", "V_B=8 id=ULS2");
    assertThat(browser.clipboard()).isEqualTo("12\t-3\n\t7\n");
    click(0, 0);
    browser.find("#remove-rows").click();
    expect("V_B=8 id=ULS2");
  }

  @Test
  void aThousandRowsScrollEachWithItsUtilisation() throws IOException {
    // N_Rd is 65.11 kN.
    paste(
        0,
        0,
        IntStream.rangeClosed(1, 1000)
            .mapToObj(i -> "C" + i + "\t" + i / 10.0 + "\t0\t0\t0\n")
            .collect(Collectors.joining()));
    browser.see("#result", "Utilisation 1.536");
    browser.see("#loads", "pass 0.002");
    browser.hold(Keys.CONTROL, Keys.ARROW_DOWN);
    browser.see("#loads", "fail 1.536");
    assertThat(browser.texts("#loads .tabulator-row")).hasSizeLessThan(100);
    browser.screenshot("loads");
  }

  @Test
  void anUploadIsPreviewedAndItsCombinationsAreTicked() throws IOException {
    upload("detail;load;N\nP1;x;1,200\n");
    browser.see("dialog", "cell C2");
    browser.press(Keys.ESCAPE);
    browser.find("[data-key=support] > summary").click();
    browser.type("support.nodes", "4");
    browser.choose("support.normal", "Z");
    browser.choose("support.along_L", "X");
    upload("Tuki;Tapaus;Pysty;Vaaka\n4;MRT1;-30;0\n4;KRT1;-20;0\n9;MRT1;-99;0\n");
    browser.see("dialog", "Read by these columns");
    Map.of(
            "node",
            "Tuki",
            "combination",
            "Tapaus",
            "Fx",
            "Vaaka",
            "Fz",
            "Pysty",
            "force_unit",
            "kN",
            "moment_unit",
            "kNm",
            "act_on",
            "structure")
        .forEach((key, value) -> browser.choose("columns." + key, value));
    List.of("Fy", "Mx", "My", "Mz").forEach(key -> browser.choose("columns." + key, "none"));
    browser.find("#read-mapped").click();
    browser.see("dialog", "Take 2 load cases");
    browser.find("#combination-1").click();
    browser.see("dialog", "Take 1 load cases");
    browser.screenshot("upload");
    assertThat(browser.project().at("details.0.loads").items()).hasSize(1);
    browser.find("#replace-loads").click();
    browser.find("#take-loads").click();
    browser.settle();
    assertThat(browser.project().at("details.0.loads").items())
        .map(load -> load.get("id").text() + " " + load.get("N").text())
        .containsExactly("ULS1 15", "4/MRT1 30");
  }

  @Test
  void characteristicLoadsHaveARowForEachAction() throws IOException {
    browser.find("#actions").click();
    browser.choose("consequence_class", "CC2");
    browser.find("#add-action").click();
    browser.find("#add-action").click();
    browser.choose("actions.1.type", "snow");
    browser.find("#action-1").sendKeys(Keys.chord(Keys.CONTROL, "a"), "Snow", Keys.TAB);
    browser.screenshot("actions");
    browser.find("dialog button").click();
    new Select(browser.find("#load-sort")).selectByValue("characteristic");
    browser.see("#loads", "Snow");
    click(1, 1);
    browser.press("30", Keys.ENTER);
    paste(0, 1, "20\t10");
    browser.see("#result", "1.15 · G + 1.5 · Snow");
    browser.see("#other-loads", "design load cases too: 1");
    browser.screenshot("characteristic");
    assertThat(browser.project().at("details.0.characteristic.1.N").text()).isEqualTo("30");

    upload("detail;action;N\n" + browser.project().at("details.0.id").text() + ";Snow;44\n");
    browser.see("dialog", "loads.csv");
    browser.find("#take-loads").click();
    browser.see("#loads", "44");
    assertThat(browser.project().at("details.0.characteristic").items()).hasSize(2);
    assertThat(browser.project().at("details.0.loads").items()).hasSize(1);
  }

  @Test
  void anExampleBringsItsActionsAndGetsASection() throws IOException {
    new Select(browser.find("#kinds"))
        .getOptions().stream()
            .filter(option -> option.getText().startsWith("B3:"))
            .findFirst()
            .orElseThrow()
            .click();
    browser.find("#add").click();
    browser.see("#result", "Reactions");
    browser.screenshot("continuous");
    browser.find("#add-spans").click();
    browser.until(
        "a fourth span", () -> browser.project().at("details.1.spans").items().size() == 4);
    browser.find("#undo").click();
    browser.find("#section").click();
    browser.see("dialog", "Kerto-Q");
    browser.find("dialog .take").click();
    browser.settle();
    browser.see("#result", "Reactions");
    assertThat(browser.project().at("details.1.characteristic").items()).hasSize(5);
    assertThat(browser.project().at("details.1.actions").isEmpty()).isTrue();
  }
}
