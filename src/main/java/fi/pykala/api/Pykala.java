package fi.pykala.api;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Problems;
import fi.pykala.design.Checker;
import fi.pykala.input.CaseFiles;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * Checks case files. One instance is meant to be kept and is safe to share between threads; it
 * holds the rules as they were when it was made. Every method throws {@link PykalaException} on bad
 * input or bad rules.
 */
public final class Pykala {
  private final Checker checker;

  private Pykala(Supplier<RuleFolder> folder) {
    checker = PykalaException.translating(() -> new Checker(folder.get()));
  }

  /** A checker with the rules that were shipped in the library. */
  public static Pykala withBundledRules() {
    return new Pykala(Bundled::rules);
  }

  /** A checker with the rules of a folder that holds rules/ and decision-tables/. */
  public static Pykala withRules(Path folder) {
    return new Pykala(() -> RuleFolder.read(folder));
  }

  /** Checks a case file, a table of details or a report's PDF, with any load tables. */
  public CheckResult check(Path caseFile, Path... loadTables) {
    return PykalaException.translating(
        () -> {
          Problems problems = new Problems();
          return new CheckResult(
              checker.check(
                  CaseFiles.read(List.of(caseFile), List.of(loadTables), problems), problems));
        });
  }

  /** Checks the text of a case file. */
  public CheckResult checkText(String caseFile) {
    return PykalaException.translating(
        () -> {
          Source source = Source.of("case", caseFile);
          Limit.CASE_BYTES.check(source.size(), source.place());
          return new CheckResult(checker.check(List.of(source), List.of()));
        });
  }
}
