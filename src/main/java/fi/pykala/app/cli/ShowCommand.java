package fi.pykala.app.cli;

import fi.pykala.authoring.manual.ManualOutput;
import fi.pykala.authoring.manual.Manuals;
import fi.pykala.authoring.manual.SymbolOutput;
import fi.pykala.authoring.manual.SymbolView;
import fi.pykala.authoring.ruletests.Coverage;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.design.Checker;
import fi.pykala.render.TextTable;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** pykala rules show. */
final class ShowCommand extends Action {
  private static final Place PLACE = Place.of("CLAUSE");

  @Parameters(index = "0..*", paramLabel = "CLAUSE", arity = "1..*", descriptionKey = "help.CLAUSE")
  private List<String> words = new ArrayList<>();

  @Option(names = "--manual", paramLabel = "FILE", descriptionKey = "help.--manual")
  private List<Path> manuals = new ArrayList<>();

  @Override
  int run(Terminal terminal) {
    Manuals texts = Manuals.read(manuals);
    Checker checker = new Checker(folder());
    List<ClauseView> views;
    try {
      views = ClauseView.find(checker.book(), String.join(" ", words), PLACE);
    } catch (Refusal noClause) {
      return symbol(checker.book(), noClause, terminal);
    }
    Guide guide = views.get(0).guide();
    Coverage coverage =
        new Coverage(checker, guide.shared() ? checker.book().guides() : List.of(guide));
    terminal.print(
        null,
        out ->
            views.forEach(
                view ->
                    print(view, texts.of(view), coverage.of(guide, view.clause()).tests(), out)));
    return 0;
  }

  private int symbol(Rulebook book, Refusal noClause, Terminal terminal) {
    List<String> typed = List.of(String.join(" ", words).strip().split(" +", -1));
    List<SymbolView> views = SymbolView.find(book, typed, PLACE);
    if (views.isEmpty() && typed.size() == 1) {
      Set<String> valid = new LinkedHashSet<>(book.guides().stream().map(Guide::id).toList());
      valid.addAll(SymbolView.symbols(book));
      throw new Refusal(
          PLACE,
          "value.unknown",
          Text.of("word.guideOrSymbol"),
          typed.get(0),
          Nearest.hint(typed.get(0), valid));
    }
    if (views.isEmpty()) {
      throw noClause;
    }
    terminal.print(
        null,
        out ->
            views.forEach(
                view -> out.println(String.join("\n", SymbolOutput.lines(view, lang)) + "\n")));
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
