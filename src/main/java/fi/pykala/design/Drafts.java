package fi.pykala.design;

import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.threads.Workers;
import fi.pykala.base.trees.Node;
import fi.pykala.input.Actions;
import fi.pykala.input.AttachedCase;
import fi.pykala.input.CaseFiles;
import fi.pykala.input.CaseReader;
import fi.pykala.input.CaseWriter;
import fi.pykala.input.DetailReader;
import fi.pykala.input.Project;
import fi.pykala.input.SheetCase;
import fi.pykala.result.Omission;
import fi.pykala.result.RunResult;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The jobs on a project that is still being written, in which some details may be unfinished. */
public final class Drafts {
  private Drafts() {}

  /**
   * A project that has been opened.
   *
   * @param project its case file, with decimal points
   * @param source the file's text, if it has comments to keep
   * @param notices for a report, what has changed since it was made
   */
  public record Opened(Node project, String source, List<Text> notices) {}

  /** A case file's tree, or a refusal. */
  public static Node read(Source file) {
    Problems problems = new Problems();
    List<Node> trees = CaseReader.trees(List.of(file), problems);
    problems.refuseIfAny();
    return trees.get(0);
  }

  /**
   * Opens a case file, or the one in a PDF report. Its details may be wrong, as long as their kinds
   * are known.
   */
  public static Opened open(Checker checker, Source file) {
    AttachedCase attached = AttachedCase.isIn(file) ? AttachedCase.read(file) : null;
    Problems problems = new Problems();
    CaseFiles files =
        CaseFiles.of(List.of(attached == null ? file : attached.caseFile()), List.of(), problems);
    problems.refuseIfAny();
    Node tree = files.trees().get(0);
    DetailReader reader = new DetailReader(checker.book());
    for (Node detail : tree.get("details").items()) {
      problems.attempt(
          () -> {
            reader.kindOf(detail);
            detail.get("loads").items().forEach(Node::entries);
          });
    }
    problems.refuseIfAny();
    if (attached == null) {
      boolean isCommented = !SheetCase.isIn(file) && file.text().contains("#");
      return new Opened(
          CaseReader.withPoints(tree), isCommented ? file.text() : "", files.notices());
    }
    Checker.Reading reading = checker.readTrees(List.of(tree), attached.tables(), problems);
    problems.refuseIfAny();
    List<Text> notices = new ArrayList<>();
    // Rules that now refuse a detail do not keep it from being opened and corrected.
    new Problems()
        .attempt(
            () ->
                notices.addAll(
                    Recheck.since(attached, checker.check(reading, Workers.cores(), done -> {}))));
    Project project = reading.project();
    Node whole =
        CaseWriter.file(
            project.header(), project.details().stream().map(CaseWriter::whole).toList());
    return new Opened(CaseReader.withPoints(whole), "", notices);
  }

  /** Checks the details that are finished. The result names the others. */
  public static RunResult checkFinished(Checker checker, Source file) {
    Node tree = read(file);
    Set<String> ids = new HashSet<>();
    List<Node> finished = new ArrayList<>();
    List<String> unfinished = new ArrayList<>();
    Decimals decimals = CaseReader.decimalsOf(tree);
    for (Node detail : CaseReader.detailsOf(tree)) {
      String id =
          detail.at("id") instanceof Node.Scalar typed && !typed.isEmpty()
              ? typed.text().strip()
              : "?";
      if (ids.add(id) && Trial.of(checker, detail, decimals).result() != null) {
        finished.add(detail);
      } else {
        unfinished.add(id);
      }
    }
    if (finished.isEmpty()) {
      throw new Refusal(Place.of("pykala"), "report.noneFinished", String.join(", ", unfinished));
    }
    Problems problems = new Problems();
    // An action may belong to the unfinished details alone, and the others each have their own
    // copy.
    Node whole = unfinished.isEmpty() ? tree : tree.with(Actions.KEY, null);
    Checker.Reading reading =
        checker.readTrees(
            List.of(whole.with("details", new Node.Sequence(finished, tree.place()))),
            List.of(),
            problems);
    List<Text> notices = new ArrayList<>(reading.notices());
    if (!unfinished.isEmpty()) {
      notices.add(0, new Omission(Text.of("report.unfinished", String.join(", ", unfinished))));
    }
    return checker.check(
        new Checker.Reading(reading.project(), problems, notices), Workers.cores(), done -> {});
  }
}
