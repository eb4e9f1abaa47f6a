package fi.pykala.design;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.trees.Node;
import fi.pykala.input.CaseReader;
import fi.pykala.input.DetailCase;
import fi.pykala.input.DetailReader;
import fi.pykala.input.Project;
import fi.pykala.result.DetailResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one detail came out on its own.
 *
 * @param detail the detail, if it could be read
 * @param result what the rules gave, if it could be checked
 * @param refusal otherwise why not
 */
public record Trial(
    @Nullable DetailCase detail, @Nullable DetailResult result, List<Problem> refusal) {
  /** Tries a detail of a case file that writes its numbers in some way. */
  public static Trial of(Checker checker, Node written, Decimals decimals) {
    Problems problems = new Problems();
    List<DetailCase> details =
        new DetailReader(checker.book()).read(written, decimals, problems).stream().toList();
    checker.settle(Project.of(details), problems);
    List<DetailResult> results = problems.count() > 0 ? List.of() : checker.run(details, problems);
    return new Trial(
        details.isEmpty() ? null : details.get(0),
        results.isEmpty() ? null : results.get(0),
        problems.list());
  }

  /** Tries each detail of a case file. */
  public static List<Trial> ofEach(Checker checker, Node file) {
    Decimals decimals = CaseReader.decimalsOf(file);
    return CaseReader.detailsOf(file).stream()
        .map(detail -> of(checker, detail, decimals))
        .toList();
  }
}
