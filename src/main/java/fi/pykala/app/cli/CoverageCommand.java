package fi.pykala.app.cli;

import fi.pykala.authoring.ruletests.Coverage;
import fi.pykala.design.Checker;
import fi.pykala.render.TextTable;
import fi.pykala.rulebook.model.Rule;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** pykala rules coverage. */
final class CoverageCommand extends GuideAction {
  @Override
  int run(Terminal terminal) {
    Checker checker = soundChecker();
    Coverage coverage = new Coverage(checker, checker.book().guides());
    List<Coverage.Covered> clauses =
        guides(checker.book()).stream().flatMap(guide -> coverage.of(guide).stream()).toList();
    long lacking = clauses.stream().filter(Coverage.Covered::isLacking).count();
    terminal.print(
        null,
        out -> {
          clauses.stream()
              .filter(covered -> !covered.guide().shared() || covered.isLacking())
              .forEach(covered -> print(covered, out));
          out.println(
              say(
                  "coverage.count",
                  lacking,
                  clauses.stream()
                      .flatMap(covered -> covered.unfired().stream())
                      .filter(Rule::isRow)
                      .map(Rule::name)
                      .distinct()
                      .count()));
        });
    return lacking == 0 ? 0 : FAILED;
  }

  private void print(Coverage.Covered covered, PrintWriter out) {
    out.println(
        covered.guide().name()
            + " "
            + covered.clause().number()
            + "  "
            + say("status." + covered.clause().status())
            + (covered.clause().isEncoded()
                ? "  " + say("coverage.tests", covered.tests().size())
                : ""));
    TextTable rules = new TextTable();
    Set<String> unfired = covered.unfired().stream().map(Rule::name).collect(Collectors.toSet());
    covered.rules().stream()
        .filter(rule -> !rule.isRow() || unfired.contains(rule.name()))
        .forEach(
            rule ->
                rules.row(
                    say(unfired.contains(rule.name()) ? "coverage.unfired" : "coverage.fired"),
                    rule.name()));
    covered.rules().stream()
        .filter(rule -> rule.isRow() && !unfired.contains(rule.name()))
        .collect(
            Collectors.groupingBy(
                rule -> rule.tag("file"),
                TreeMap::new,
                Collectors.mapping(Rule::source, Collectors.joining("; "))))
        .forEach((table, rows) -> rules.row(say("coverage.fired"), table + ": " + rows));
    rules.print(out, "    ");
  }
}
