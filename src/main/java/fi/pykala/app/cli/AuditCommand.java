package fi.pykala.app.cli;

import static java.util.Objects.requireNonNull;

import fi.pykala.authoring.audit.Audit;
import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.design.Checker;
import fi.pykala.render.TextTable;
import fi.pykala.rulebook.model.Guide;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** pykala rules audit. */
final class AuditCommand extends Action {

  @Parameters(index = "0", paramLabel = "GUIDE", arity = "1", descriptionKey = "help.GUIDE")
  private String name = "";

  @Parameters(index = "1", paramLabel = "MANUAL", arity = "1", descriptionKey = "help.MANUAL")
  private Path manual = Path.of("");

  @Option(names = "--all", descriptionKey = "help.--all")
  private boolean all;

  @Override
  int run(Terminal terminal) {
    Checker checker = new Checker(folder());
    Guide guide = checker.book().guide(name, Place.of("GUIDE"));
    List<Audit.Cell> cells = Audit.of(checker, guide, Source.read(manual, Limit.FILE_BYTES));
    boolean nothing = cells.stream().allMatch(cell -> cell.state() == Audit.State.OTHER_SOURCE);
    terminal.print(
        null,
        out -> {
          cells.stream()
              .collect(
                  Collectors.groupingBy(Audit.Cell::table, LinkedHashMap::new, Collectors.toList()))
              .forEach((table, group) -> print(guide, table, group, out));
          out.println(guide.name() + ": " + counts(cells));
          if (nothing) {
            out.println(say("audit.nothing"));
          }
        });
    return cells.stream().anyMatch(cell -> cell.state().fails())
        ? FAILED
        : nothing ? OUT_OF_SCOPE : 0;
  }

  private void print(Guide guide, String table, List<Audit.Cell> cells, PrintWriter out) {
    out.println(table + ": " + counts(cells));
    TextTable rows = new TextTable();
    cells.stream()
        .filter(cell -> all || cell.state() != Audit.State.MATCHES)
        .forEach(
            cell ->
                rows.row(
                    cell.state().text().in(lang),
                    cell.place().columnLetters() + cell.place().line(),
                    cell.row(),
                    cell.column(),
                    cell.state() == Audit.State.DIFFERS
                        ? say("audit.values", cell.ours(), cell.manual())
                        : cell.ours(),
                    cell.why()));
    rows.print(out, "  ");
    Map<String, Guide.Remark> reasons = new HashMap<>(guide.readings());
    reasons.putAll(guide.errata());
    cells.stream()
        .map(Audit.Cell::why)
        .distinct()
        .filter(reasons::containsKey)
        .forEach(
            why ->
                out.println("  " + why + ": " + requireNonNull(reasons.get(why)).text().in(lang)));
  }

  private String counts(List<Audit.Cell> cells) {
    return cells.stream()
        .collect(Collectors.groupingBy(Audit.Cell::state, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(count -> count.getKey().text().in(lang) + " " + count.getValue())
        .collect(Collectors.joining(", "));
  }
}
