package fi.pykala.cli;

import picocli.CommandLine.Parameters;
import picocli.CommandLine.Option;
import fi.pykala.checker.Checker;
import fi.pykala.manual.ManualOutput;
import fi.pykala.manual.Manuals;
import fi.pykala.output.TextTable;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Guide;
import fi.pykala.rulebook.Table;
import fi.pykala.ruletests.Coverage;
import fi.pykala.ruletests.RuleTest;
import fi.pykala.text.Place;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** pykala rules show. */
final class ShowCommand extends Action {

  @Parameters(index = "0..*", paramLabel = "CLAUSE", arity = "1..*", descriptionKey = "help.CLAUSE")
  private List<String> words = new ArrayList<>();

  @Option(names = "--manual", paramLabel = "FILE", descriptionKey = "help.--manual")
  private List<Path> manuals = new ArrayList<>();

  @Override
  int run(Terminal terminal) {
    Manuals texts = Manuals.read(manuals);
    Checker checker = new Checker(folder());
    List<ClauseView> views =
        ClauseView.find(checker.book(), String.join(" ", words), Place.of("CLAUSE"));
    Guide guide = views.get(0).guide();
    Coverage coverage =
        new Coverage(checker, guide.isShared() ? checker.book().guides() : List.of(guide));
    terminal.print(
        null,
        out ->
            views.forEach(
                view ->
                    print(view, texts.of(view), coverage.of(guide, view.clause()).tests(), out)));
    return 0;
  }

  private void print(
      ClauseView view, List<Manuals.Passage> passages, List<RuleTest> tests, PrintWriter out) {
    out.println(
        view.guide().name()
            + " "
            + view.clause().number()
            + " ("
            + say("status." + view.clause().status())
            + "), "
            + view.guide().title());
    out.println(view.clause().summary().in(lang) + "\n");
    ManualOutput.passages(passages, lang).forEach(out::println);
    List<String> formulas = ManualOutput.formulas(view.written(), passages, lang);
    if (!formulas.isEmpty()) {
      out.println(
          (passages.isEmpty() ? "" : "\n")
              + say("manual.ours")
              + ":\n"
              + String.join("\n", formulas)
              + "\n");
    }
    view.listings()
        .forEach(
            listing ->
                out.println(
                    "// " + listing.place().text().in(lang) + "\n" + listing.text() + "\n"));
    for (ClauseView.Tabled tabled : view.tables()) {
      out.println(tabled.title().in(lang) + "  (" + tabled.table().place().file() + ")");
      TextTable table =
          new TextTable()
              .row(
                  tabled.table().columns().stream()
                      .map(Table.Column::heading)
                      .toArray(String[]::new));
      tabled.table().lines().forEach(line -> table.row(line.cells().toArray(String[]::new)));
      table.print(out, "  ");
      out.println();
    }
    list("clause.readings", view.readings().stream().map(text -> text.in(lang)).toList(), out);
    list("clause.errata", view.errata().stream().map(text -> text.in(lang)).toList(), out);
    list(
        "clause.tests",
        tests.stream()
            .collect(
                Collectors.groupingBy(
                    RuleTest::file,
                    TreeMap::new,
                    Collectors.mapping(
                        test -> test.node().get("id").text(), Collectors.joining(", "))))
            .entrySet()
            .stream()
            .map(file -> file.getKey() + ": " + file.getValue())
            .toList(),
        out);
  }

  private void list(String title, List<String> items, PrintWriter out) {
    if (!items.isEmpty()) {
      out.println(
          say(title)
              + ":\n"
              + items.stream()
                  .map(item -> "  " + TextTable.safe(item) + "\n")
                  .collect(Collectors.joining()));
    }
  }
}
