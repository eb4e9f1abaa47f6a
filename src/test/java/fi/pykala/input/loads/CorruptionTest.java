package fi.pykala.input.loads;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.sheets.Csv;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Problems;
import fi.pykala.design.Checker;
import fi.pykala.input.LoadCases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Corrupt one cell, quote, separator or heading of a valid table: it is refused, says so, or has
 * the same loads.
 */
@Tag("slow")
class CorruptionTest {
  private static final String CASE = LoadFixtures.supported("-Z", "X");
  private static final String TWO_TABLES =
      "Hall A\ndetail;load;N;V_L;note\nP1;a;40,5;5;\"wind; east\"\nP1;b;12;-7;\nSnow\nload;detail;M_L [Nm];T\nc;P1;800;0,5\nd;P1;900;1\n";
  private static final String COMMAS =
      "detail,load,N,M_L,note\nP1,a,40.5,5,wind\nP1,b,12,7,\nP1,c,3,1,\"a, b\"\n";

  /**
   * The forces of each load case, whatever its name, and what was said; or nothing for a refusal.
   */
  private record Read(Set<String> loads, List<String> notices) {
    static Optional<Read> of(String table) {
      Checker.Reading reading =
          Fixtures.SHIPPED.read(
              List.of(Source.of("c.yaml", CASE)),
              List.of(Source.of("CO1.csv", table)),
              new Problems());
      LoadCases loads = reading.project().details().get(0).loads();
      return reading.problems().count() > 0
          ? Optional.empty()
          : Optional.of(
              new Read(
                  IntStream.range(0, loads.size())
                      .mapToObj(
                          load ->
                              IntStream.range(0, 6)
                                  .mapToObj(i -> loads.input(load, i))
                                  .map(x -> x.isNaN() ? 0 : x + 0.0)
                                  .toList()
                                  .toString())
                      .collect(Collectors.toSet()),
                  // A changed count of rows alone is easy to miss, so it does not count as saying
                  // so.
                  reading.notices().stream()
                      .map(notice -> notice.in(Lang.EN))
                      .filter(notice -> !notice.contains("rows taken"))
                      .toList()));
    }
  }

  static Stream<String> tables() {
    // A second load keeps the loss of the first from showing as a detail with no loads.
    return Stream.concat(
        Stream.of(
            TWO_TABLES,
            COMMAS,
            LoadFixtures.FEM_DESIGN
                + LoadFixtures.FEM_DESIGN.replace("CO1", "CO2").replace("-40", "-50"),
            LoadFixtures.ETABS + LoadFixtures.SAP2000.replace("CO1", "CO2").replace("40", "50"),
            LoadFixtures.ROBOT.replace("4/ 1;", "4/ 2 (C);")),
        LoadFixtures.ALL.stream());
  }

  @ParameterizedTest
  @MethodSource("tables")
  void noCorruptionPassesUnsaid(String table) {
    Read clean = Read.of(table).orElseThrow();
    List<String> unsaid =
        corruptions(table, new Random(table.hashCode())).stream()
            .filter(
                corrupt ->
                    Read.of(corrupt)
                        .filter(
                            read ->
                                !read.loads().equals(clean.loads())
                                    && clean.notices().containsAll(read.notices()))
                        .isPresent())
            .toList();
    assertThat(unsaid).isEmpty();
  }

  private static List<String> corruptions(String table, Random random) {
    String separator = "" + Csv.separator(Source.of("t", table));
    List<String> corrupt = new ArrayList<>();
    for (MatchResult cell :
        Pattern.compile("[^\n" + separator + "]+").matcher(table).results().toList()) {
      String text = cell.group();
      int at = random.nextInt(text.length());
      Stream.of(
              "",
              "#N/A",
              "x" + text,
              text + "?",
              '"' + text,
              text + '"',
              text + separator,
              text + separator + "5",
              text + "\n",
              text.substring(0, at) + "q" + text.substring(at + 1))
          .forEach(
              now ->
                  corrupt.add(
                      table.substring(0, cell.start()) + now + table.substring(cell.end())));
    }
    for (MatchResult mark :
        Pattern.compile("[\n\"" + separator + "]").matcher(table).results().toList()) {
      Stream.of("", " ", separator.equals(",") ? ";" : ",")
          .forEach(
              now ->
                  corrupt.add(
                      table.substring(0, mark.start()) + now + table.substring(mark.end())));
    }
    return corrupt;
  }
}
