package fi.pykala.app.web;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Catalogue;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.design.Drafts;
import fi.pykala.design.Trial;
import fi.pykala.engine.Status;
import fi.pykala.input.DetailReader;
import fi.pykala.render.Json;
import fi.pykala.render.View;
import fi.pykala.render.report.DetailPage;
import fi.pykala.render.report.Report;
import fi.pykala.render.report.Templates;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.result.Step;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.model.Combines;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the workbench's form asks of the server. */
final class FormRoutes {
  private FormRoutes() {}

  /** The page's words, the kinds with their fields, and the examples. */
  static void start(Exchange exchange) {
    Rulebook book = exchange.book();
    Map<String, Object> kinds = new LinkedHashMap<>();
    String action =
        book.guides().stream()
            .flatMap(guide -> book.sets(guide).stream())
            .flatMap(rules -> rules.kind().combines().stream())
            .map(Combines::by)
            .findFirst()
            .orElse("");
    book.guides().stream()
        .flatMap(guide -> book.sets(guide).stream())
        .filter(rules -> !rules.kind().isMember())
        .collect(
            Collectors.groupingBy(
                rules -> rules.kind().id(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (id, sets) -> {
              Kind kind = sets.get(0).kind();
              kinds.put(
                  id,
                  Json.object(
                      "title",
                      kind.title(),
                      "chosenBy",
                      kind.chosenBy(),
                      "sizes",
                      kind.size().isPresent(),
                      "sections",
                      kind.size().flatMap(SizeSpec::sections).isPresent(),
                      "adds",
                      kind.combines().map(Combines::adds).orElse(List.of()),
                      "hasMembers",
                      !kind.members().isEmpty(),
                      "isAction",
                      id.equals(action),
                      "support",
                      !kind.support().isEmpty(),
                      "form",
                      form(kind.form()),
                      "guides",
                      sets.stream()
                          .map(
                              rules ->
                                  Json.object(
                                      "names",
                                      namesOf(rules),
                                      "fields",
                                      fields(rules, false, exchange.lang()),
                                      "loads",
                                      fields(rules, true, exchange.lang())))
                          .toList()));
            });
    Map<String, Node> examples = new LinkedHashMap<>();
    Bundled.examples().forEach(source -> examples.put(source.name(), Trees.read(source)));
    exchange.json(
        Json.object(
            "words",
            Catalogue.startingWith("ui.", exchange.lang()),
            "kinds",
            kinds,
            "action",
            kinds.get(action),
            "examples",
            examples,
            "fingerprint",
            book.fingerprint()));
  }

  private static Object form(Kind.Form form) {
    return Json.object(
        "example",
        form.example().isEmpty() ? null : form.example(),
        "start",
        form.start(),
        "lists",
        form.lists(),
        "only",
        form.only());
  }

  // The values of the choosing key that lead to this guide.
  private static List<String> namesOf(RuleSet rules) {
    List<String> sizes = rules.sizes();
    return sizes.isEmpty()
        ? List.of(DetailReader.codeOf(rules.guide(), rules.kind()))
        : rules.binding().families().keySet().stream()
            .flatMap(family -> sizes.stream().map(size -> family + " " + size))
            .toList();
  }

  private static List<Object> fields(RuleSet rules, boolean perLoad, Lang lang) {
    String guide = rules.guide().method();
    return rules.fields(perLoad).stream()
        .filter(field -> field.type() != Field.Type.PART && field.item() <= 0)
        .<Object>map(
            field ->
                Json.object(
                    "path",
                    field.path(),
                    "label",
                    field.hint(),
                    "symbol",
                    field.symbol(),
                    "name",
                    field.hasSymbol() ? SymbolName.of(field.symbol(), lang).plain() : "",
                    "most",
                    field.isList() ? Numbers.exact(field.spec().list()) : "",
                    "unit",
                    field.unit(),
                    "group",
                    field.type() == Field.Type.GROUP,
                    "required",
                    field.isRequired(guide),
                    "serves",
                    field.serves(guide),
                    "fallback",
                    field.fallback(),
                    "choices",
                    IntStream.range(
                            field.type() == Field.Type.GROUP ? 1 : 0, field.choices().size())
                        .mapToObj(i -> List.of(field.choices().get(i), field.show(i, lang)))
                        .toList()))
        .toList();
  }

  static void status(Exchange exchange) {
    exchange.json(
        Json.object(
            "fingerprint",
            exchange.book().fingerprint(),
            "problems",
            exchange.rules().problems(),
            "changed",
            RunResult.changesIn(exchange.book()).orElse(null)));
  }

  /**
   * One detail's calculation, or its errors by key. Errors are what a half-filled form normally
   * has, so the status is 200.
   */
  static void preview(Exchange exchange) {
    Source body = exchange.body();
    try {
      RunResult run = exchange.checker().check(List.of(body), List.of());
      DetailResult result = run.details().get(0);
      Report report =
          new Report(
              run, View.of(run, exchange.lang(), exchange.flag("trace")), Report.Medium.WORKBENCH);
      exchange.json(
          Json.object(
              "html",
              Templates.render(
                  "preview", Map.of("report", report, "page", new DetailPage(report, result))),
              "summary",
              report.verdict(result.status()) + " " + report.utilisation(result.utilisation()),
              "errors",
              List.of(),
              "loads",
              Json.each(
                  result.loads(),
                  load -> verdict(load.status(), load.utilisation(), exchange.lang())),
              "fired",
              Stream.concat(result.fired().stream().filter(rule -> !rule.isRow()), usedRows(result))
                  .map(Rule::name)
                  .distinct()
                  .toList()));
    } catch (Refusal refusal) {
      exchange.json(Json.object("errors", Exchange.errors(refusal.problems())));
    }
  }

  // A row fires for its size whether or not the calculation then reads it.
  private static Stream<Rule> usedRows(DetailResult result) {
    Calculation own = result.calculation();
    return Stream.concat(
        Stream.concat(Stream.of(own), result.calculations(own, result.telling()).stream())
            .flatMap(part -> part.steps().stream())
            .map(Step::rule),
        result.members().stream().flatMap(member -> usedRows(member.result())));
  }

  /** Each detail's verdict, for the project's list. */
  static void verdicts(Exchange exchange) {
    exchange.json(
        Trial.ofEach(exchange.checker(), Drafts.read(exchange.body())).stream()
            .map(trial -> verdict(trial.result(), exchange.lang()))
            .toList());
  }

  static Object verdict(@Nullable DetailResult result, Lang lang) {
    return result == null
        ? Json.object("verdict", "unfinished", "text", Text.of("ui.incomplete"))
        : verdict(result.status(), result.utilisation(), lang);
  }

  private static Object verdict(Status status, double utilisation, Lang lang) {
    return Json.object(
        "verdict",
        status.code(),
        "utilisation",
        utilisation,
        "text",
        status.signed().in(lang)
            + (Double.isNaN(utilisation) ? "" : " " + Numbers.utilisation(utilisation, lang)));
  }
}
