package fi.pykala.engine.drools;

import fi.pykala.base.files.Digest;
import fi.pykala.base.text.Catalogue;
import fi.pykala.base.text.Place;
import fi.pykala.engine.Layout;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.bind.Names;
import fi.pykala.rulebook.lang.PropertyNames;
import fi.pykala.rulebook.model.FactPattern;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.model.Verb;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drools.core.reteoo.Rete;
import org.jspecify.annotations.Nullable;
import org.mvel2.MVEL;

/**
 * What Drools compiles for a rule set. Each pattern is held to its rule's stage, and to the detail
 * or load case of the rule's first pattern; tables get typed cells.
 */
final class DroolsSource {
  private final Layout layout;
  private final String shapes;
  private final StringBuilder drl = new StringBuilder();
  private final List<Place> lines = new ArrayList<>();
  private final Map<String, String> tables = new LinkedHashMap<>();

  DroolsSource(Layout layout) {
    this.layout = layout;
    RuleSet rules = layout.rules();
    shapes = new Declarations().tested(rules).shapes();
    add("package " + FactTypes.PACKAGE + ";", rules.binding().place());
    add("dialect \"mvel\"", rules.binding().place());
    rules.written().stream().filter(rule -> !rule.isRow()).forEach(this::add);
    rules
        .tables()
        .forEach(table -> tables.put(table.place().file(), csv(table, rules.rows(table))));
  }

  String shapes() {
    return shapes;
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

  /** What a compiled rule depends on beside its source: this build, Drools and MVEL. */
  static String tools() {
    return Stream.of(Rete.class, MVEL.class)
        .map(
            type ->
                type.getPackage().getImplementationVersion()
                    + " "
                    + jarOf(type.getProtectionDomain().getCodeSource()))
        .collect(Collectors.joining(" ", Catalogue.build() + " ", ""));
  }

  private static String jarOf(@Nullable CodeSource code) {
    return code == null ? "" : String.valueOf(code.getLocation()).replaceFirst(".*/(?=.)", "");
  }

  /** A hash of all this and of the tools. */
  String key(String tools) {
    return Digest.of(
        Stream.concat(Stream.of(tools, shapes, drl()), tables.values().stream())
            .map(text -> text.getBytes(StandardCharsets.UTF_8))
            .toList());
  }

  private void add(String line, Place place) {
    drl.append(line).append('\n');
    lines.add(place);
  }

  private void add(Rule rule) {
    add("", rule.place());
    add("rule \"" + rule.name() + '"', rule.place());
    add("when", rule.place());
    rule.patterns().forEach(pattern -> add("    " + pattern(pattern, rule), pattern.place()));
    add("then", rule.place());
    for (Statement statement : rule.statements()) {
      List<String> arguments = statement.call().arguments();
      add(
          IntStream.range(0, arguments.size())
              .mapToObj(
                  i ->
                      statement.verb() == Verb.GATHER && i > 0
                          ? arguments.get(i)
                          : '"' + arguments.get(i) + '"')
              .collect(
                  Collectors.joining(
                      ", ",
                      "    "
                          + statement.call().receiver()
                          + "."
                          + statement.verb().spelling()
                          + "(",
                      ");")),
          statement.place());
    }
    add("end", rule.place());
  }

  private String pattern(FactPattern pattern, Rule rule) {
    Names names = layout.rules().names();
    FactPattern first = rule.patterns().get(0);
    List<String> constraints = new ArrayList<>(List.of("stage == " + layout.stages().of(rule)));
    Predicate<String> isFlag =
        name ->
            names.typeOf(
                    names.meaning(
                        Declarations.owner(name, pattern, rule, names),
                        name.substring(name.indexOf('.') + 1)))
                == Boolean.class;
    Declarations.openIn(pattern, rule).forEach(property -> constraints.add(property + " == true"));
    if (!pattern.variable().equals(first.variable())) {
      constraints.add("scope == " + first.variable() + ".scope");
    }
    pattern.test().parts().forEach(test -> constraints.add(Constraints.of(test, isFlag)));
    String text =
        (pattern.variable().isEmpty() ? "" : pattern.variable() + " : ")
            + pattern.type()
            + "("
            + String.join(", ", constraints)
            + ")";
    FactPattern.Gathering gathering = pattern.gathering();
    return gathering == null
        ? text
        : "accumulate(%s; %s : %s(%s))"
            .formatted(
                text,
                gathering.result(),
                gathering.function(),
                gathering.property().isEmpty()
                    ? ""
                    : pattern.variable() + "." + gathering.property());
  }

  private String csv(Table table, List<Rule> rows) {
    List<Integer> used = new ArrayList<>();
    for (Table.Role role : List.of(Table.Role.CONDITION, Table.Role.ACTION, Table.Role.PICK)) {
      IntStream.range(0, table.columns().size())
          .filter(i -> table.columns().get(i).role() == role)
          .forEach(used::add);
    }
    List<Table.Column> columns = used.stream().map(table.columns()::get).toList();
    // Three dots merge cells, which makes all the conditions one pattern.
    String pattern = Table.VARIABLE + " : " + table.type() + "...";
    StringBuilder csv =
        new StringBuilder(
            "RuleSet,%s\nDialect,mvel\n\nRuleTable table\n".formatted(FactTypes.PACKAGE));
    csv.append(
        line(
            "NAME",
            "CONDITION",
            columns.stream()
                .map(column -> column.role() == Table.Role.CONDITION ? "CONDITION" : "ACTION")));
    csv.append(
        line(
            "",
            pattern,
            columns.stream().map(column -> column.role() == Table.Role.CONDITION ? pattern : "")));
    csv.append(line("", "stage == $param", columns.stream().map(this::code)));
    csv.append(line("name", "stage", columns.stream().map(column -> "heading")));
    for (int row = 0; row < rows.size(); row++) {
      Table.Line line = table.lines().get(row);
      csv.append(
          line(
              rows.get(row).name(),
              Integer.toString(layout.stages().of(rows.get(row))),
              used.stream().map(i -> cell(table.columns().get(i), line, i))));
    }
    return csv.toString();
  }

  private String code(Table.Column column) {
    if (column.role() == Table.Role.PICK) {
      return column.code();
    }
    if (column.role() == Table.Role.ACTION) {
      return Table.VARIABLE + ".cell(\"$1\", $2);";
    }
    Field input = layout.rules().names().input(column.symbol());
    boolean bare = column.isNumeric() || (input != null && input.type() == Field.Type.FLAG);
    return column.operator().isEmpty()
        ? "$param != null"
        : PropertyNames.of(column.symbol())
            + " "
            + column.operator()
            + (bare ? " $param" : " \"$param\"");
  }

  private static String cell(Table.Column column, Table.Line line, int index) {
    String cell = line.cells().get(index);
    if (column.role() == Table.Role.PICK) {
      return cell;
    }
    boolean blank = cell.equals(Table.BLANK);
    if (column.role() == Table.Role.ACTION) {
      return column.symbolIn(line, index)
          + ", "
          + (blank ? column.blank() : cell.contains(".") ? cell : cell + ".0");
    }
    if (column.operator().isEmpty()) {
      return PropertyNames.of(column.symbolIn(line, index));
    }
    return blank ? "" : column.isNumeric() ? Constraints.decimal(line.value(index)) : cell;
  }

  private static String line(String first, String second, Stream<String> rest) {
    return Stream.concat(Stream.of(first, second), rest)
        .map(cell -> cell.isEmpty() ? "" : '"' + cell.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(",", "", "\n"));
  }
}
