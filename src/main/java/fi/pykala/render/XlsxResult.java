package fi.pykala.render;

import fi.pykala.base.text.Text;
import fi.pykala.design.revision.Revision;
import fi.pykala.engine.Scope;
import fi.pykala.input.TitleBlock;
import fi.pykala.result.DetailResult;
import fi.pykala.result.LoadResult;
import fi.pykala.result.Remarks;
import fi.pykala.result.RunResult;
import fi.pykala.result.Selection;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A result as a workbook: a summary by detail, a row for each load case, and what the run rests on.
 */
public final class XlsxResult {
  private static final int SHEET_ROWS = 1_000_000;
  private static final int FLUSHED = 1_000;
  private static final int VERDICT = 2;
  private static final int COMMON = 6;
  private final Workbook book;
  private final View view;

  private XlsxResult(Workbook book, View view) {
    this.book = book;
    this.view = view;
  }

  /** Writes the workbook. */
  public static void write(RunResult run, View view, OutputStream out) throws IOException {
    Workbook book = Sheets.open(out);
    XlsxResult writer = new XlsxResult(book, view);
    writer.summary(run);
    for (Revision revision : view.since().stream().toList()) {
      Tabulation changes = Changes.of(revision, view.lang());
      Sheets.add(book, view.say("sheet.changes"), changes, changes.sections());
    }
    writer.loads(run);
    CaseSheets.add(book, run, view.lang());
    writer.about(run);
    book.finish();
  }

  private void summary(RunResult run) throws IOException {
    Worksheet sheet =
        sheet(
            view.say("sheet.summary"),
            run.details().size(),
            "column.governingLoad",
            Stream.of(
                    "column.subject",
                    "column.loadCount",
                    "column.unmetCount",
                    "topic.WARNINGS",
                    "column.requiredMm")
                .map(view::say)
                .toList());
    int row = 0;
    for (DetailResult result : run.details()) {
      row(sheet, ++row, result, result.governing(), result.utilisation());
      sheet.value(row, 6, result.detail().subject());
      sheet.value(row, 7, result.loads().size());
      sheet.value(
          row, 8, result.loads().stream().filter(load -> !load.status().isAcceptable()).count());
      List<Text> warnings =
          Remarks.of(result, result.calculation(), new Selection(false, Set.of()))
              .byTopic()
              .getOrDefault(Remarks.Topic.WARNINGS, List.of());
      sheet.value(row, 9, Sheets.text(Text.join("; ", warnings).in(view.lang())));
      if (!Double.isNaN(result.required())) {
        sheet.value(row, 10, result.required());
      }
    }
    sheet.finish();
  }

  private void loads(RunResult run) throws IOException {
    String name = view.say("sheet.loads");
    long left =
        run.details().stream().mapToLong(result -> Math.max(1, result.loads().size())).sum();
    LoadColumns columns = new LoadColumns(run, view.lang());
    Worksheet sheet = sheet(name, left, "column.load", columns.headings());
    int row = 0;
    int sheets = 1;
    for (DetailResult result : run.details()) {
      Iterator<Scope> scopes = result.everyScope().iterator();
      for (int i = 0; i < Math.max(1, result.loads().size()); i++) {
        if (row == SHEET_ROWS) {
          sheet.finish();
          sheet = sheet(name + " " + ++sheets, left, "column.load", columns.headings());
          row = 0;
        }
        row(
            sheet,
            ++row,
            result,
            i,
            result.loads().isEmpty() ? result.utilisation() : result.loads().get(i).utilisation());
        double[] figures = scopes.hasNext() ? columns.of(scopes.next()) : new double[0];
        for (int column = 0; column < figures.length; column++) {
          if (!Double.isNaN(figures[column])) {
            sheet.value(row, COMMON + column, figures[column]);
          }
        }
        left--;
      }
    }
    sheet.finish();
  }

  private void about(RunResult run) throws IOException {
    Worksheet sheet = book.newWorksheet(view.say("sheet.about"));
    sheet.width(0, 120);
    List<String> lines = new ArrayList<>(TitleBlock.words(run.header()).values());
    lines.add(run.verdict().in(view.lang()));
    Stream.concat(run.changedRules().stream(), run.notices().stream())
        .forEach(notice -> lines.add(notice.in(view.lang())));
    run.works()
        .forEach(
            work ->
                lines.add(
                    work.localTitle().in(view.lang()) + ". " + work.edition().in(view.lang())));
    IntStream.range(0, lines.size()).forEach(i -> sheet.value(i, 0, Sheets.text(lines.get(i))));
    sheet.finish();
  }

  private Worksheet sheet(String name, long rows, String load, List<String> more) {
    Worksheet sheet = book.newWorksheet(name);
    List<String> keys =
        new ArrayList<>(
            List.of(
                "column.detail",
                load,
                "column.verdict",
                "column.utilisation",
                "column.clause",
                "column.governing"));
    keys.replaceAll(view::say);
    keys.addAll(more);
    Sheets.head(sheet, 0, keys);
    for (int i = 0; i < keys.size(); i++) {
      sheet.width(i, i == 5 || keys.get(i).equals(view.say("topic.WARNINGS")) ? 34 : 21);
    }
    int last = (int) Math.min(rows, SHEET_ROWS);
    sheet.freezePane(0, 1);
    sheet.setAutoFilter(0, 0, last, keys.size() - 1);
    return sheet;
  }

  private void row(Worksheet sheet, int row, DetailResult result, int index, double utilisation)
      throws IOException {
    if (row % FLUSHED == 0) {
      sheet.flush();
    }
    LoadResult load = result.loads().isEmpty() ? result.worst() : result.loads().get(index);
    sheet.value(row, 0, Sheets.text(result.id()));
    sheet.value(
        row, 1, result.loads().isEmpty() ? "" : Sheets.text(result.detail().loads().id(index)));
    sheet.value(row, VERDICT, load.status().text().in(view.lang()));
    Sheets.colour(sheet, row, VERDICT, load.status());
    if (!Double.isNaN(utilisation)) {
      sheet.value(row, 3, utilisation);
      sheet.style(row, 3).format("0.000").set();
    }
    sheet.value(row, 4, load.rule().citation().brief(view.lang()));
    sheet.value(row, 5, result.name(load).in(view.lang()));
  }
}
