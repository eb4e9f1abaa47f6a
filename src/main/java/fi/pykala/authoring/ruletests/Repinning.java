package fi.pykala.authoring.ruletests;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.YamlEdit;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.Rulebook;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Makes failing rule tests expect what the rules now give. A published figure stays, and the new
 * one is noted beside it as a departure.
 */
public final class Repinning {
  private final Rulebook book;
  private final Map<String, YamlEdit> edits = new TreeMap<>();
  private final List<Text> shown = new ArrayList<>();

  /** For the tests of these rules. */
  public Repinning(Rulebook book) {
    this.book = book;
  }

  /**
   * Accepts a failed test's result. Returns false if it cannot be: the detail was refused, or other
   * tests share the expectation.
   */
  public boolean accept(RuleTest.Run trial) {
    RuleTest test = trial.test();
    Node expect = test.node().get("expect");
    List<Expectation.Miss> misses = new ArrayList<>();
    Problems broken = new Problems();
    broken.attempt(
        () -> misses.addAll(Expectation.misses(expect, trial.result(), trial.refusal())));
    if (broken.count() > 0 || misses.stream().anyMatch(miss -> miss.actual() == null)) {
      return false;
    }
    String path = book.folder().pathOf(test.node().place());
    YamlEdit edit =
        edits.computeIfAbsent(
            path, unused -> new YamlEdit(requireNonNull(book.folder().files().get(path))));
    String at = test.node().place().key() + ".expect";
    boolean published = isPublished(path) || test.departs();
    Map<String, Node> departures = new LinkedHashMap<>();
    misses.forEach(miss -> departures.put(miss.key(), requireNonNull(miss.actual())));
    boolean done =
        published
            ? edit.set(
                at,
                Expectation.DEPARTS,
                misses.isEmpty() ? null : new Node.Mapping(departures, expect.place()))
            : misses.stream()
                .allMatch(
                    miss ->
                        edit.set(
                            (at + "." + miss.key()).replaceFirst("\\.[^.]*$", ""),
                            miss.key().replaceFirst(".*\\.", ""),
                            miss.actual()));
    if (done) {
      misses.forEach(
          miss ->
              shown.add(
                  Text.of(
                      published ? "test.departs" : "test.repinned",
                      test.name(),
                      miss.key(),
                      spelt(expect.at(miss.key())),
                      spelt(requireNonNull(miss.actual())))));
      if (misses.isEmpty()) {
        shown.add(Text.of("test.rejoins", test.name()));
      }
    }
    return done;
  }

  /** What was accepted. */
  public List<Text> shown() {
    return shown;
  }

  /** Writes the test files that changed. */
  public void save(Path folder) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    edits.forEach(
        (path, edit) -> {
          if (!Arrays.equals(
              edit.bytes(), requireNonNull(book.folder().files().get(path)).bytes())) {
            files.put(folder.resolve(path), edit.bytes());
          }
        });
    files.keySet().forEach(AtomicFile::refuseProtected);
    files.forEach((file, bytes) -> AtomicFile.write(file, out -> out.write(bytes)));
  }

  // An old copy may not say which of its files are published, but the shipped rules do.
  private boolean isPublished(String path) {
    String id = path.split("/", -1)[1];
    return Stream.of(book, new Rulebook(Bundled.working()))
        .flatMap(rules -> rules.guides().stream())
        .filter(guide -> guide.id().equals(id))
        .anyMatch(guide -> guide.published().contains(path.replaceAll(".*/|\\.\\w+$", "")));
  }

  private static String spelt(Node value) {
    return value instanceof Node.Sequence ? value.texts().toString() : value.text();
  }
}
