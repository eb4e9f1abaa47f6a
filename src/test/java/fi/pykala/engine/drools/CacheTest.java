package fi.pykala.engine.drools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Refusal;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.render.View;
import fi.pykala.render.report.ResultFormat;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.read.RuleFolder;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What comes from the cache is what the rule folder says now. */
@Tag("slow")
class CacheTest {
  private static final String PULLED =
      Fixtures.caseOf("id: D, " + Fixtures.PLATE + ", loads: [{id: a, N: 91}]");
  private static final String RESISTANCES = "decision-tables/jkl/table-02-resistances-c25.drl.csv";

  @TempDir Path cache;

  private Checker checker(RuleFolder folder) {
    return new Checker(folder, Runner.cachedIn(cache));
  }

  private static RuleFolder with(String path, String text) {
    return Bundled.rules().with(Map.of(path, text.getBytes(UTF_8)));
  }

  private static RuleFolder edited(String path, String old, String now) {
    String text = Bundled.rules().files().get(path).text();
    assertThat(text).contains(old);
    return with(path, text.replace(old, now));
  }

  private static String written(Checker checker, ResultFormat format, Lang lang)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Source example : Bundled.examples()) {
      RunResult run = checker.check(List.of(example), List.of());
      format.of(run, View.of(run, lang, true)).writeTo(out);
    }
    return out.toString(UTF_8);
  }

  @Test
  void aSecondRunTakesEverythingFromTheCache() throws IOException {
    Fixtures.check(checker(Bundled.rules()), PULLED).book().changes();
    Map<String, Object> first = files();
    assertThat(first.keySet())
        .anyMatch(name -> name.endsWith(".packages"))
        .anyMatch(name -> name.endsWith(".parsed"));
    Fixtures.check(checker(Bundled.rules()), PULLED).book().changes();
    assertThat(files()).isEqualTo(first);
  }

  // A file that is written again is renamed into place, and so is another file.
  private Map<String, Object> files() throws IOException {
    Map<String, Object> files = new HashMap<>();
    for (File file : cache.toFile().listFiles()) {
      BasicFileAttributes attributes =
          Files.readAttributes(file.toPath(), BasicFileAttributes.class);
      files.put(file.getName(), attributes.fileKey() + " " + attributes.creationTime());
    }
    return files;
  }

  @Test
  void keptRulesGiveTheSameTracesAndPassTheRuleTests() throws IOException {
    Checker compiled = checker(Bundled.rules());
    compiled.prepare(compiled.book().guides());
    Checker kept = checker(Bundled.rules());
    assertThat(written(kept, ResultFormat.JSON, Lang.EN))
        .isEqualTo(written(compiled, ResultFormat.JSON, Lang.EN));
    assertThat(written(kept, ResultFormat.HTML, Lang.FI))
        .isEqualTo(written(compiled, ResultFormat.HTML, Lang.FI));
    assertThat(RuleTest.of(kept.book(), kept.book().guides()))
        .isNotEmpty()
        .allSatisfy(test -> assertThat(test.run(kept).misses()).as(test.name()).isEmpty());
  }

  @Test
  void anEditIsNeverHiddenByWhatWasKept() {
    assertThat(Fixtures.check(checker(Bundled.rules()), PULLED).details().get(0).utilisation())
        .isCloseTo(91 / 182.0, within(1e-9));
    RunResult weaker = Fixtures.check(checker(edited(RESISTANCES, ",182,", ",130,")), PULLED);
    assertThat(weaker.details().get(0).utilisation()).isCloseTo(91 / 130.0, within(1e-9));
    assertThat(weaker.book().changes()).containsExactly(RESISTANCES);
    assertThat(checker(Bundled.rules()).book().changes()).isEmpty();
    assertThatThrownBy(
            () -> Fixtures.check(checker(edited(Fixtures.THICKNESS_RULES, "then", "than")), PULLED))
        .isInstanceOf(Refusal.class);
    // Such a file is no part of the rules' fingerprint.
    assertThatThrownBy(
            () -> Fixtures.check(checker(with("decision-tables/jkl/stray.ods", "x")), PULLED))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void aCacheWhoseEveryFileIsCutShortIsDoneWithout() throws IOException {
    Fixtures.check(checker(Bundled.rules()), PULLED).book().changes();
    File[] files = cache.toFile().listFiles();
    assertThat(files).hasSizeGreaterThan(5);
    for (File file : files) {
      byte[] whole = Files.readAllBytes(file.toPath());
      Files.write(file.toPath(), Arrays.copyOf(whole, whole.length - 1));
    }
    RunResult run = Fixtures.check(checker(Bundled.rules()), PULLED);
    assertThat(run.details().get(0).utilisation()).isCloseTo(91 / 182.0, within(1e-9));
    assertThat(run.book().changes()).isEmpty();
  }
}
