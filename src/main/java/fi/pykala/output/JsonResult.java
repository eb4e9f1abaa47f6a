package fi.pykala.output;

import fi.pykala.cases.TitleBlock;
import fi.pykala.facts.Finding;
import fi.pykala.facts.Status;
import fi.pykala.formula.Expr;
import fi.pykala.formula.PlainNotation;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.LoadResult;
import fi.pykala.result.Note;
import fi.pykala.result.RunResult;
import fi.pykala.result.Step;
import fi.pykala.rulebook.Citation;
import fi.pykala.rulebook.Rule;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.text.Catalogue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A result as JSON. docs/results.md gives the format; no number is rounded. */
public final class JsonResult {
  /** The version of the format. */
  public static final int FORMAT = 1;

  private static final int LOADS_IN_MEMORY = 500;

  private final View view;

  private JsonResult(View view) {
    this.view = view;
  }

  /** The result as a value for {@link Json}, whose details are worked out as they are written. */
  public static Map<String, @Nullable Object> of(RunResult run, View view) {
    return of(run, view, done -> {});
  }

  /** The same for a listener, which hears of each detail that has been written. */
  public static Map<String, @Nullable Object> of(RunResult run, View view, IntConsumer progress) {
    Map<String, @Nullable Object> json = head(run.book(), run.status());
    json.putAll(run.header());
    json.remove(TitleBlock.LOGO);
    json.put(
        "guides",
        run.works().stream()
            .map(
                work ->
                    Json.object(
                        "guide",
                        work.id(),
                        "title",
                        work.title(),
                        "edition",
                        work.edition(),
                        "not_checked",
                        run.notChecked(work)))
            .toList());
    json.put("notices", run.notices());
    json.put(
        "details",
        new Json.Shared<>(
            run.details(),
            result -> detail(result, view),
            result -> result.loads().size() * (1L + result.members().size()) > LOADS_IN_MEMORY,
            progress));
    return json;
  }

  /** The keys that every JSON result starts with. */
  public static Map<String, @Nullable Object> head(Rulebook book, Status status) {
    return Json.object(
        "format",
        FORMAT,
        "verdict",
        status.code(),
        "version",
        Catalogue.version(),
        "rules",
        Json.object(
            "fingerprint",
            book.fingerprint(),
            "changed",
            book.changes(),
            "outdated",
            book.isOutdated()));
  }

  /** One detail's result. */
  public static Map<String, @Nullable Object> detail(DetailResult result, View view) {
    JsonResult writer = new JsonResult(view);
    Calculation detail = result.calculation();
    RuleSet rules = result.detail().rules();
    Map<String, @Nullable Object> json =
        Json.object("id", result.id(), "kind", rules.kind().id(), "guide", rules.guide().id());
    if (!result.detail().node().get("note").isEmpty()) {
      json.put("note", result.detail().node().get("note").text());
    }
    writer.part(json, result.worst(), result.utilisation(), detail, true);
    json.put(
        "governing_load",
        result.loads().isEmpty() ? null : result.detail().loads().id(result.governing()));
    json.put(
        "loads",
        Json.each(
            result.everyCalculation(detail),
            load -> {
              LoadResult summary = result.loads().get(load.load());
              return writer.part(
                  Json.object("id", load.id()),
                  summary,
                  summary.utilisation(),
                  load,
                  view.selection().includes(result, load.load()));
            }));
    if (!result.members().isEmpty()) {
      json.put(
          "members",
          Json.each(
              result.members(),
              each -> {
                Map<String, @Nullable Object> member = detail(each.result(), view);
                member.remove("note");
                member.putAll(Json.object("id", each.member().id(), "name", each.member().name()));
                return member;
              }));
    }
    result
        .zones()
        .ifPresent(
            zones ->
                json.put(
                    "zones",
                    zones.ranges().stream()
                        .map(range -> Json.object("from", range.from(), "to", range.to()))
                        .toList()));
    return json;
  }

  private Map<String, @Nullable Object> part(
      Map<String, @Nullable Object> json,
      LoadResult summary,
      double utilisation,
      Calculation part,
      boolean selected) {
    json.putAll(
        Json.object(
            "verdict",
            summary.status().code(),
            "utilisation",
            utilisation,
            "governing",
            cited(
                summary.member() == null
                    ? Json.object("check", summary.check())
                    : Json.object("check", summary.check(), "member", summary.member().id()),
                summary.rule()),
            "values",
            part.values(),
            "checks",
            part.checks().stream().map(this::step).toList(),
            "warnings",
            notes(part.warnings()),
            "assumptions",
            notes(part.assumptions()),
            "conditions",
            notes(part.conditions()),
            "readings",
            notes(part.readings())));
    if (view.explain() && selected) {
      json.put("steps", part.steps().stream().map(this::step).toList());
    }
    return json;
  }

  private Object step(Step step) {
    Finding finding = step.finding();
    Map<String, @Nullable Object> json =
        finding == null
            ? Json.object(
                "symbol",
                step.id(),
                "label",
                step.label(),
                "value",
                step.value(),
                "unit",
                step.unit())
            : Json.object(
                "check",
                step.id(),
                "label",
                step.label(),
                "verdict",
                finding.status().code(),
                "utilisation",
                step.value());
    json.put("text", String.join("", step.equation(PlainNotation.INSTANCE, view.lang())));
    if (view.explain()) {
      Map<String, Double> operands = new LinkedHashMap<>();
      step.statement()
          .formula()
          .symbols()
          .forEach(
              symbol -> operands.put(symbol, step.scope().view().number(Expr.Symbol.of(symbol))));
      json.putAll(
          Json.object(
              "formula",
              step.symbolic(PlainNotation.INSTANCE, view.lang()),
              "numbers",
              step.numeric(PlainNotation.INSTANCE, view.lang()),
              "operands",
              operands,
              "since",
              step.because(view.lang())));
    }
    step.departure().ifPresent(said -> json.put("changed", said));
    step.message().ifPresent(message -> json.put("message", message));
    return cited(json, step.rule(), step.citation());
  }

  private static List<Object> notes(List<Note> notes) {
    return notes.stream()
        .<Object>map(
            note ->
                note.rule() == null
                    ? Json.object("message", note.message())
                    : cited(Json.object("message", note.message()), note.rule()))
        .toList();
  }

  private static Map<String, @Nullable Object> cited(
      Map<String, @Nullable Object> json, Rule rule) {
    return cited(json, rule, rule.citation());
  }

  private static Map<String, @Nullable Object> cited(
      Map<String, @Nullable Object> json, Rule rule, Citation citation) {
    json.put("guide", citation.guide());
    json.put("clause", citation.clause());
    json.put("rule", rule.name());
    String[] optional = {
      "equation",
      citation.equation(),
      "table",
      citation.table(),
      "row",
      rule.tag("row"),
      "also",
      citation.also(),
      "reading",
      rule.tag("reading")
    };
    for (int i = 0; i < optional.length; i += 2) {
      if (!optional[i + 1].isEmpty()) {
        json.put(optional[i], optional[i + 1]);
      }
    }
    return json;
  }
}
