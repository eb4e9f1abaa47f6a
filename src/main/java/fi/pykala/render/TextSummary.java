package fi.pykala.render;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Status;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Governing;
import fi.pykala.result.LoadResult;
import fi.pykala.result.Remarks;
import fi.pykala.result.RunResult;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A result as a compact table, with what failed and what was assumed under it. */
public final class TextSummary {
  private static final int ROWS = 200;
  private static final int NAMED = 6;

  private TextSummary() {}

  /** Prints the result, after its steps if the view asks for them. */
  public static void print(RunResult run, View view, PrintWriter out) {
    if (run.header().containsKey("project")) {
      out.println(TextTable.safe(run.header().get("project")) + "\n");
    }
    view.since().ifPresent(revision -> Changes.of(revision, view.lang()).print(out));
    Map<Remarks.Topic, Map<String, List<String>>> remarks = new EnumMap<>(Remarks.Topic.class);
    for (DetailResult result : run.details()) {
      Calculation detail = result.calculation();
      if (view.explain()) {
        TextExplanation.print(result, detail, view, out);
      }
      Remarks.of(result, detail, view.selection())
          .byTopic()
          .forEach(
              (topic, texts) ->
                  texts.forEach(
                      text ->
                          remarks
                              .computeIfAbsent(topic, unused -> new LinkedHashMap<>())
                              .computeIfAbsent(text.in(view.lang()), unused -> new ArrayList<>())
                              .add(result.id())));
    }
    table(run, view).print(out, "");
    if (view.summary()) {
      remarks.keySet().retainAll(Set.of(Remarks.Topic.UNMET, Remarks.Topic.WARNINGS));
    }
    remarks.forEach(
        (topic, texts) -> {
          out.println("\n" + topic.title().in(view.lang()) + ":");
          texts.forEach(
              (text, ids) -> out.println("  " + TextTable.safe(names(ids, run, view) + text)));
        });
    if (run.details().size() <= NAMED && !view.summary()) {
      run.details().forEach(result -> effects(result, view, out));
    }
    if (!run.notices().isEmpty()) {
      out.println("\n" + Text.of("text.notices").in(view.lang()) + ":");
      run.notices().forEach(notice -> out.println("  " + TextTable.safe(notice.in(view.lang()))));
    }
    if (view.explain()) {
      notChecked(run, view, out);
    }
    out.println();
    run.changedRules().ifPresent(changed -> out.println(TextTable.safe(changed.in(view.lang()))));
    if (view.summary()) {
      out.println(view.say("text.summaryOnly"));
    } else if (run.loadCount() > ROWS) {
      out.println(view.say("text.governingOnly"));
    } else if (run.details().stream().anyMatch(result -> result.detail().loads().isCombined())) {
      out.println(view.say("text.combinedOnly"));
    }
    if (view.explain() && !view.selection().all()) {
      out.println(view.say("text.explainedOnly"));
    }
    view.since()
        .ifPresent(revision -> out.println(TextTable.safe(revision.summary().in(view.lang()))));
    out.println(run.verdict().in(view.lang()));
  }

  private static void effects(DetailResult result, View view, PrintWriter out) {
    result
        .effects()
        .ifPresent(
            effects -> {
              out.println(
                  "\n"
                      + TextTable.safe(result.id())
                      + ": "
                      + effects.title().in(view.lang())
                      + ":");
              effects
                  .lines()
                  .forEach(line -> out.println("  " + TextTable.safe(line.in(view.lang()))));
            });
  }

  private static TextTable table(RunResult run, View view) {
    TextTable table =
        new TextTable()
            .headings(
                view.lang(),
                "column.detail",
                "column.subject",
                "column.load",
                "column.verdict",
                "column.utilisation",
                "column.governing");
    boolean every = run.loadCount() <= ROWS && !view.summary();
    for (DetailResult result : run.details()) {
      int[] loads =
          every && !result.loads().isEmpty()
              ? IntStream.range(0, result.loads().size())
                  .filter(
                      load ->
                          load == result.governing()
                              || result.detail().loads().combination(load).isEmpty())
                  .toArray()
              : new int[] {result.governing()};
      for (int index : loads) {
        LoadResult load = result.loads().isEmpty() ? result.worst() : result.loads().get(index);
        table.row(
            result.id(),
            result.detail().subject(),
            result.loads().isEmpty() ? "" : result.detail().loads().id(index),
            load.status().text().in(view.lang()),
            Numbers.utilisation(load.utilisation(), view.lang()),
            sized(result, index, load, view) + result.describe(load).in(view.lang()));
      }
    }
    return table;
  }

  // Where nothing was given to check against, the size is the result.
  private static String sized(DetailResult result, int index, LoadResult load, View view) {
    return load.status() != Status.SIZED
        ? ""
        : Governing.under(result, index)
            .row()
            .map(row -> row.action().in(view.lang()) + "  ")
            .orElse("");
  }

  private static String names(List<String> ids, RunResult run, View view) {
    if (ids.size() == run.details().size()) {
      return "";
    }
    String first = ids.stream().limit(NAMED).collect(Collectors.joining(", "));
    return (ids.size() > NAMED ? view.say("text.andMore", first, ids.size() - NAMED) : first)
        + ": ";
  }

  private static void notChecked(RunResult run, View view, PrintWriter out) {
    out.println("\n" + view.say("topic.notChecked") + ":");
    run.works()
        .forEach(
            work ->
                run.notChecked(work)
                    .forEach(
                        remark -> out.println("  " + work.name() + ": " + remark.in(view.lang()))));
  }
}
