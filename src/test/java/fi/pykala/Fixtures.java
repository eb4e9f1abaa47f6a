package fi.pykala;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.files.Source;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.Bundled;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What many tests start from. */
public final class Fixtures {
  public static final Checker SHIPPED = new Checker(Bundled.rules());
  public static final String THICKNESS = "decision-tables/jkl/table-06-thickness.drl.csv";
  public static final String THICKNESS_RULES = "rules/jkl/4.5-member-thickness.drl";
  public static final String SLAB = "examples/jkl-slab.yaml";

  /**
   * An oblong plate far from edges, with N_Rd 182, V_Rd 364, M_RdL 35.2, M_RdB 23.8 and T_Rd 41.2
   * from Table 2.
   */
  public static final String PLATE =
      "kind: plate, plate: JKL 300x200, concrete: C25/30, thickness: 600, attachment: {L: 200, B: 150}";

  /** An oblong plate on four studs, far from edges. */
  public static final String STUDS =
      "kind: stud-plate, concrete: C30/37, thickness: 400, plate: {L: 240, B: 180, t: 20}, attachment: {L: 170, B: 120}, studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}";

  private Fixtures() {}

  /** A case file of details, each given as the keys of one flow mapping. */
  public static String caseOf(String... details) {
    return Stream.of(details)
        .map(detail -> "  - {" + detail + "}\n")
        .collect(Collectors.joining("", "details:\n", ""));
  }

  public static RunResult check(Checker checker, String caseFile, Source... tables) {
    return checker.check(List.of(Source.of("case.yaml", caseFile)), List.of(tables));
  }

  public static DetailResult detail(String keys) {
    return check(SHIPPED, caseOf("id: D, " + keys)).details().get(0);
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path file, String text) {
    AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
    return file;
  }

  /** Replaces text that must be there. */
  public static void edit(Path file, String old, String now) {
    assertThat(read(file)).contains(old);
    write(file, read(file).replace(old, now));
  }

  /** A copy of the shipped rules on disk. */
  public static Path rulesIn(Path parent) {
    Path folder = parent.resolve("firm");
    assertThat(Cli.run("rules", "init", folder).status()).isZero();
    return folder;
  }

  /** The shipped rules with some text of one file replaced. */
  public static Checker edited(String path, String old, String now) {
    String text = SHIPPED.book().folder().files().get(path).text();
    assertThat(text).contains(old);
    return new Checker(
        SHIPPED.book().folder().with(Map.of(path, text.replace(old, now).getBytes(UTF_8))),
        Runner.uncached());
  }

  /** A program on the path. Without it the test is skipped with a notice, unless CI requires it. */
  public static Path tool(String name) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty()) {
      assertThat(Boolean.getBoolean("pykala.requireTools")).as(name + " is required").isFalse();
      System.err.println(
          "NOTICE: " + name + " is not installed, so the tests that need it are skipped.");
    }
    Assumptions.assumeTrue(found.isPresent());
    return found.get();
  }
}
