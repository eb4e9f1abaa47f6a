package fi.pykala.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.facts.Detail;
import fi.pykala.facts.Layout;
import fi.pykala.facts.Load;
import fi.pykala.facts.Stages;
import fi.pykala.files.Digest;
import fi.pykala.rulebook.Rule;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Table;
import fi.pykala.text.Catalogue;
import fi.pykala.text.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What Drools compiles for a rule set: its DRL with each rule's stage put in, and its tables with
 * typed cells.
 */
final class DroolsSource {
  private static final String PACKAGE = "pykala";
  private static final Pattern PATTERN =
      Pattern.compile("(\\$\\w++\\s*+:\\s*+(?:Detail|Load)\\s*+\\()");
  private static final Pattern OWN_TAG = Pattern.compile("@\\w++\\(\\s*+\"[^\"]*+\"\\s*+\\)");
  private final StringBuilder drl = new StringBuilder();
  private final List<Place> lines = new ArrayList<>();
  private final Map<String, String> tables = new LinkedHashMap<>();

  DroolsSource(Layout layout) {
    RuleSet rules = layout.rules();
    drl.append(
        "package %s; import %s; import %s; dialect \"mvel\"\n"
            .formatted(PACKAGE, Detail.class.getName(), Load.class.getName()));
    lines.add(rules.binding().place());
    rules.rules().stream()
        .filter(rule -> !rule.isRow())
        .forEach(rule -> add(rule, layout.stages().of(rule)));
    rules
        .tables()
        .forEach(
            table ->
                tables.put(table.place().file(), csv(table, rules.rows(table), layout.stages())));
  }

  String drl() {
    return drl.toString();
  }

  /** Each table as CSV in Drools' own layout, by the file that it came from. */
  Map<String, String> tables() {
    return tables;
  }

  /** Where a line of the DRL was written. */
  Place placeOf(int line) {
    return lines.get(line > 0 && line <= lines.size() ? line - 1 : 0);
  }

  /** A hash of all this and the product's version. */
  String key() {
    List<byte[]> parts =
        new ArrayList<>(List.of(Catalogue.version().getBytes(UTF_8), drl().getBytes(UTF_8)));
    tables.values().forEach(csv -> parts.add(csv.getBytes(UTF_8)));
    return Digest.of(parts);
  }

  private void add(Rule rule, int stage) {
    String bare =
        OWN_TAG
            .matcher(rule.source())
            .replaceAll(tag -> "\n".repeat(tag.group().split("\n", -1).length - 1));
    String staged =
        PATTERN
            .matcher(bare)
            .replaceFirst("$1stage == " + stage + (rule.conditions().isEmpty() ? "" : ", "));
    int line = rule.place().line();
    for (String text : staged.split("\n", -1)) {
      drl.append(text).append('\n');
      lines.add(rule.place().atLine(line++));
    }
  }

  private static String csv(Table table, List<Rule> rows, Stages stages) {
    List<Integer> used = new ArrayList<>();
    for (Table.Role role : List.of(Table.Role.CONDITION, Table.Role.ACTION)) {
      IntStream.range(0, table.columns().size())
          .filter(i -> table.columns().get(i).role() == role)
          .forEach(used::add);
    }
    StringBuilder csv =
        new StringBuilder(
            "RuleSet,%s\nImport,%s\nDialect,mvel\n\nRuleTable table\n"
                .formatted(PACKAGE, Detail.class.getName()));
    csv.append(
        line("NAME", "CONDITION", used.stream().map(i -> table.columns().get(i).role().name())));
    // Three dots merge cells, which makes all the conditions one pattern.
    csv.append(
        line(
            "",
            "$d : Detail...",
            used.stream()
                .map(
                    i ->
                        table.columns().get(i).role() == Table.Role.CONDITION
                            ? "$d : Detail..."
                            : "")));
    csv.append(line("", "stage == $param", used.stream().map(i -> table.columns().get(i).code())));
    csv.append(line("name", "stage", used.stream().map(i -> "heading")));
    for (int row = 0; row < rows.size(); row++) {
      Table.Line line = table.lines().get(row);
      csv.append(
          line(
              rows.get(row).name(),
              Integer.toString(stages.of(rows.get(row))),
              used.stream().map(i -> cell(table.columns().get(i), line.cells().get(i)))));
    }
    return csv.toString();
  }

  private static String cell(Table.Column column, String cell) {
    if (cell.equals(Table.BLANK)) {
      return column.role() == Table.Role.ACTION ? "Double.NaN" : "";
    }
    return column.isNumeric() && !cell.contains(".") ? cell + ".0" : cell;
  }

  private static String line(String first, String second, Stream<String> rest) {
    return Stream.concat(Stream.of(first, second), rest)
        .map(cell -> cell.isEmpty() ? "" : '"' + cell.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(",", "", "\n"));
  }
}
