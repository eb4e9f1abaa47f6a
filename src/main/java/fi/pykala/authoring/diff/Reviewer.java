package fi.pykala.authoring.diff;

import static java.util.Objects.requireNonNullElse;

import fi.pykala.authoring.manual.Manuals;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.authoring.search.Seeds;
import fi.pykala.authoring.witness.Evidence;
import fi.pykala.authoring.witness.WitnessSearch;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.design.Checker;
import fi.pykala.input.CaseFiles;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.TableLint;
import fi.pykala.rulebook.read.RuleFolder;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares two versions of the rules: what has changed, and what that does to the rule tests and to
 * the user's cases.
 */
public final class Reviewer {
  private final Consumer<Text> notices;

  /** The two versions, and what the user called them. */
  public record Sides(String title, RuleFolder before, RuleFolder after) {}

  /** A reviewer that tells a listener what the user should know beside the review. */
  public Reviewer(Consumer<Text> notices) {
    this.notices = notices;
  }

  /**
   * The folders or git revisions that were named. With only one, the other is the rules in use.
   * A...B starts from where B left A.
   */
  public Sides sides(
      String old, @Nullable String changed, Supplier<RuleFolder> inUse, List<Path> repositories) {
    String title = old + (changed == null ? "" : " → " + changed);
    boolean isFolder = new File(old).isDirectory() && !old.endsWith("...");
    String[] ends = isFolder || changed != null ? new String[] {old} : old.split("\\.\\.\\.", 2);
    String tip = ends.length == 2 && !ends[1].isEmpty() ? ends[1] : changed;
    RuleFolder after = tip == null ? inUse.get() : Revisions.resolve(tip, repositories);
    RuleFolder before = Revisions.resolve(ends[0], repositories);
    String head = requireNonNullElse(tip, "HEAD");
    Optional<String> base =
        isFolder ? Optional.empty() : Revisions.mergeBase(ends[0], head, repositories);
    if (ends.length == 2) {
      String commit = base.orElseThrow(() -> new Refusal(Place.of(old), "git.noBase"));
      return new Sides(title, Revisions.resolve(commit, repositories), after);
    }
    if (base.filter(commit -> differs(commit, before, repositories)).isPresent()) {
      notices.accept(Text.of("diff.movedOn", old, head, old + "..." + requireNonNullElse(tip, "")));
    }
    return new Sides(title, before, after);
  }

  private static boolean differs(String commit, RuleFolder rules, List<Path> repositories) {
    try {
      return !Revisions.resolve(commit, repositories).fingerprint().equals(rules.fingerprint());
    } catch (Refusal hasNoRules) {
      return false;
    }
  }

  /**
   * What the user brings to a review.
   *
   * @param cases case files of their own
   * @param loads those files' load tables
   * @param manuals the manuals to quote
   */
  public record Material(List<Path> cases, List<Path> loads, List<Path> manuals) {}

  /** The review. The last argument runs the search, and may show its progress. */
  public Review review(
      Sides sides, Material material, BiFunction<WitnessSearch, Seeds, Evidence> searching) {
    Checker before = new Checker(sides.before());
    Checker after = new Checker(sides.after());
    Manuals texts = Manuals.read(material.manuals());
    Problems problems = new Problems();
    // Without load tables each file stands alone, so that two may use the same ids.
    List<CaseFiles> projects =
        (material.loads().isEmpty()
                ? material.cases().stream().map(List::of)
                : Stream.of(material.cases()))
            .map(cases -> CaseFiles.read(cases, material.loads(), problems))
            .toList();
    problems.refuseIfAny();
    List<Change> changes = RuleChanges.between(before.book(), after.book());
    List<RuleTest> oldTests = RuleTest.of(before.book(), before.book().guides());
    List<RuleTest> newTests = RuleTest.of(after.book(), after.book().guides());
    Map<String, RuleTest> tests = new LinkedHashMap<>();
    if (!changes.isEmpty()) {
      Stream.of(newTests, oldTests)
          .flatMap(List::stream)
          .forEach(test -> tests.putIfAbsent(test.name(), test));
    }
    WitnessSearch search = WitnessSearch.between(before, after);
    List<Impact.Project> own =
        projects.stream().map(files -> Impact.of(before, after, files)).toList();
    own.forEach(project -> project.notices().forEach(notices));
    List<DetailCase> details = own.stream().flatMap(project -> project.details().stream()).toList();
    // A test that was edited may have been edited to hide the change, so both versions are seeds.
    Seeds seeds = new Seeds(Stream.concat(newTests.stream(), oldTests.stream()).toList(), details);
    return new Review(
        sides.title(),
        before.book(),
        after.book(),
        changes,
        RuleChanges.inTests(oldTests, newTests),
        Impact.sorted(
            Stream.concat(
                Impact.of(before, after, search.concerned(tests.values())).stream(),
                own.stream().flatMap(project -> project.impacts().stream()))),
        tests.size() + details.size(),
        searching.apply(search, seeds),
        newFindings(before.book(), after.book()),
        texts);
  }

  private static List<Problem> newFindings(Rulebook before, Rulebook after) {
    List<Problem> found = new TableLint(after).findings(after.guides(), table -> table);
    return TableLint.without(
        found, () -> new TableLint(before).findings(before.guides(), table -> table));
  }
}
