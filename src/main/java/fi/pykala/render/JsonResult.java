package fi.pykala.render;

import fi.pykala.base.text.Catalogue;
import fi.pykala.base.text.Numbers;
import fi.pykala.design.revision.Revision;
import fi.pykala.engine.Finding;
import fi.pykala.engine.Status;
import fi.pykala.input.Combination;
import fi.pykala.input.Inputs;
import fi.pykala.input.Marks;
import fi.pykala.input.Member;
import fi.pykala.input.TitleBlock;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Effects;
import fi.pykala.result.LoadResult;
import fi.pykala.result.Note;
import fi.pykala.result.RunResult;
import fi.pykala.result.Step;
import fi.pykala.result.Sums;
import fi.pykala.result.Zones;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.PlainNotation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
  public static Object of(RunResult run, View view) {
    return of(run, view, done -> {});
  }

  /** The same for a listener, which hears of each detail that has been written. */
  public static Object of(RunResult run, View view, IntConsumer progress) {
    Map<String, String> title = TitleBlock.words(run.header());
    List<DetailResult> details = run.details();
    return new JsonShapes.Run(
        head(run.book(), run.status()),
        new JsonShapes.Title(title),
        run.works().stream()
            .map(
                work ->
                    new JsonShapes.Work(
                        work.id(), work.title(), work.edition(), run.notChecked(work)))
            .toList(),
        run.notices(),
        view.since().map(Revision::removed).orElse(null),
        new Json.Shared(
            details.size(),
            i -> detail(details.get(i), view),
            i -> isLarge(details.get(i)),
            progress));
  }

  private static boolean isLarge(DetailResult result) {
    return result.loads().size() * (1L + result.members().size()) > LOADS_IN_MEMORY;
  }

  /** The keys that every JSON result starts with. */
  public static JsonShapes.Head head(Rulebook book, Status status) {
    return new JsonShapes.Head(
        FORMAT,
        status.code(),
        Catalogue.version(),
        new JsonShapes.Rules(book.fingerprint(), book.changes(), book.isOutdated()));
  }

  /** One detail's result. */
  public static JsonShapes.Detail detail(DetailResult result, View view) {
    return new JsonResult(view).detail(result, (Member) null);
  }

  private JsonShapes.Detail detail(DetailResult result, @Nullable Member member) {
    Calculation detail = result.calculation();
    RuleSet rules = result.detail().rules();
    return new JsonShapes.Detail(
        member == null ? result.id() : member.id(),
        rules.kind().id(),
        rules.guide().id(),
        member == null ? result.detail().node().get("note").text() : "",
        member == null ? standing(result) : null,
        found(result.worst(), result.utilisation(), detail, true),
        result.loads().isEmpty() ? null : result.detail().loads().id(result.governing()),
        Json.each(result.everyCalculation(detail), load -> load(result, load)),
        result.members().isEmpty()
            ? null
            : Json.each(result.members(), each -> detail(each.result(), each.member())),
        result.zones().map(Zones::ranges).orElse(null),
        member == null ? null : member.name(),
        member == null && result.detail().loads().isCombined()
            ? result.detail().loads().characteristic().map(Sums::classOf).orElse(null)
            : null,
        result.effects().map(JsonResult::effects).orElse(null));
  }

  private JsonShapes.Standing standing(DetailResult result) {
    Marks marks = result.detail().marks();
    Optional<Revision.Change> change =
        view.since().map(revision -> revision.changes().get(result.id()));
    return new JsonShapes.Standing(
        marks.type(),
        marks.element(),
        marks.count(),
        marks.tags(),
        Inputs.of(result.detail()),
        Double.isNaN(result.required()) ? null : result.required(),
        change
            .flatMap(Revision.Change::earlier)
            .map(then -> new JsonShapes.Then(then.status().code(), then.utilisation()))
            .orElse(null),
        change
            .map(each -> each.trend().name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .orElse(null));
  }

  private static List<JsonShapes.Effect> effects(Effects effects) {
    return effects.rows().stream()
        .flatMap(
            row ->
                row.ranges().stream()
                    .map(
                        range ->
                            new JsonShapes.Effect(
                                row.action().isEmpty() ? null : row.action(),
                                range.symbol(),
                                range.least(),
                                range.most())))
        .toList();
  }

  private static JsonShapes.Combined combined(Combination combination) {
    Map<String, Double> factors = new LinkedHashMap<>();
    combination.terms().forEach(term -> factors.put(term.name(), Numbers.level(term.factor())));
    return new JsonShapes.Combined(factors, new JsonShapes.Cited(combination.design()));
  }

  private JsonShapes.Load load(DetailResult result, Calculation load) {
    LoadResult summary = result.loads().get(load.load());
    return new JsonShapes.Load(
        load.id(),
        result.detail().loads().combination(load.load()).map(JsonResult::combined).orElse(null),
        found(
            summary, summary.utilisation(), load, view.selection().includes(result, load.load())));
  }

  private JsonShapes.Found found(
      LoadResult summary, double utilisation, Calculation part, boolean selected) {
    Member member = summary.member();
    return new JsonShapes.Found(
        summary.status().code(),
        utilisation,
        new JsonShapes.Worst(
            summary.check(),
            member == null ? null : member.id(),
            new JsonShapes.Cited(summary.rule())),
        part.values(),
        part.checks().stream().map(this::line).toList(),
        said(part.warnings()),
        said(part.assumptions()),
        said(part.conditions()),
        said(part.readings()),
        view.explain() && selected ? part.steps().stream().map(this::line).toList() : null);
  }

  private JsonShapes.Line line(Step step) {
    Finding finding = step.finding();
    return new JsonShapes.Line(
        finding != null
            ? null
            : new JsonShapes.Derived(step.id(), step.label(), step.value(), step.unit()),
        finding == null
            ? null
            : new JsonShapes.Checked(
                step.id(), step.label(), finding.status().code(), step.value()),
        String.join("", step.equation(PlainNotation.INSTANCE, view.lang())),
        view.explain() ? explained(step) : null,
        step.departure().orElse(null),
        step.message().orElse(null),
        new JsonShapes.Cited(step.rule(), step.citation()));
  }

  private JsonShapes.Explained explained(Step step) {
    Map<String, Double> operands = new LinkedHashMap<>();
    step.statement()
        .formula()
        .symbols()
        .forEach(
            symbol -> operands.put(symbol, step.scope().view().number(Expr.Symbol.of(symbol))));
    return new JsonShapes.Explained(
        step.symbolic(PlainNotation.INSTANCE, view.lang()),
        step.numeric(PlainNotation.INSTANCE, view.lang()),
        operands,
        step.because(view.lang()));
  }

  private static List<JsonShapes.Said> said(List<Note> notes) {
    return notes.stream()
        .map(
            note ->
                new JsonShapes.Said(
                    note.message(), note.rule() == null ? null : new JsonShapes.Cited(note.rule())))
        .toList();
  }
}
