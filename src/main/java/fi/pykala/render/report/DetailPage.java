package fi.pykala.render.report;

import fi.pykala.base.text.Text;
import fi.pykala.design.Schedule;
import fi.pykala.engine.Status;
import fi.pykala.render.sketch.Drawing;
import fi.pykala.render.sketch.InteractionChart;
import fi.pykala.render.sketch.Markup;
import fi.pykala.result.Calculation;
import fi.pykala.result.CheckRow;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Governing;
import fi.pykala.result.Remarks;
import fi.pykala.result.Step;
import fi.pykala.result.Supply;
import fi.pykala.result.Workings;
import fi.pykala.rulebook.model.Bilingual;
import fi.pykala.rulebook.model.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a report shows of one detail. */
public final class DetailPage {
  private static final int LISTED_LOADS = 6;
  private static final int EXPLAINED_LOADS = 200;
  private static final int CHECK_ROWS = 10;
  private static final int LISTED_ITEMS = 8;
  private final Report report;
  private final DetailResult result;
  private final SharedNotes common;
  private final Optional<Schedule.Type> type;
  private final Governing governing;
  private final Remarks remarks;
  private final List<CheckRow> rows;

  /** Some inputs that belong together, with their values as markup. */
  public record Inputs(String label, String values) {}

  /** A detail's page on its own. */
  public DetailPage(Report report, DetailResult result) {
    this(report, result, SharedNotes.NONE, Optional.empty());
  }

  /** One that refers to shared notes by their numbers, and may stand for a type. */
  DetailPage(Report report, DetailResult result, SharedNotes common, Optional<Schedule.Type> type) {
    this.type = type;
    this.report = report;
    this.result = result;
    this.common = common;
    governing = Governing.of(result);
    remarks = Remarks.of(result, governing.detail(), report.view().selection());
    rows = governing.rows();
  }

  public DetailResult result() {
    return result;
  }

  public Governing governing() {
    return governing;
  }

  public ActionsPart characteristic() {
    return new ActionsPart(report, result);
  }

  /** The drawings, as markup. */
  public String drawings() {
    return report.pictures(Drawing.of(governing, report.lang()), report.subject(result));
  }

  /** What the drawings show, and what their signs and distances mean. */
  public String caption() {
    Optional<Bilingual> signs = result.detail().rules().kind().signs();
    return ((result.loads().size() > 1 ? report.say("report.drawn", governing.values().id()) : "")
            + " "
            + signs.map(report::in).orElse(""))
        .strip();
  }

  /** The interaction chart as markup, or empty. */
  public String chart() {
    return report.pictures(
        InteractionChart.of(result, governing.detail(), report.lang()).stream().toList(),
        report.say("report.curve"));
  }

  /** The inputs, a group to a line. One that was not given has an asterisk. */
  public List<Inputs> inputs() {
    Map<String, Field> fields = new HashMap<>();
    result.detail().rules().fields(false).forEach(field -> fields.put(field.path(), field));
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (Calculation.Input input : governing.detail().inputs()) {
      Field field = input.field();
      if (input.given() || input.read()) {
        Field group = fields.getOrDefault(field.group(), field);
        boolean isBare = !field.group().isEmpty() && !field.hasSymbol() && field.item() < 0;
        groups
            .computeIfAbsent(nameOf(group), unused -> new ArrayList<>())
            .add(
                (isBare
                        ? Markup.escape(report.in(field.label()).toLowerCase(Locale.ROOT)) + ": "
                        : "")
                    + report.input(input)
                    + (input.given() ? "" : "*"));
      }
    }
    List<Inputs> inputs = new ArrayList<>();
    groups.forEach((label, values) -> inputs.add(new Inputs(label, String.join("; ", values))));
    return inputs;
  }

  private String nameOf(Field group) {
    return result.members().stream()
        .map(DetailResult.Included::member)
        .filter(member -> member.path().equals(group.path()))
        .map(member -> report.in(member.name()))
        .findFirst()
        .orElseGet(() -> report.in(group.label()));
  }

  /** Whether any input was not given. */
  public boolean assumes() {
    return governing.detail().inputs().stream().anyMatch(input -> input.read() && !input.given());
  }

  /** The load cases that are listed: all of them, or else the worst, in input order. */
  public List<Calculation> listed() {
    Comparator<Integer> worstFirst =
        Comparator.comparing((Integer load) -> load != result.governing())
            .thenComparing(load -> result.loads().get(load).status())
            .thenComparingDouble(load -> -result.loads().get(load).utilisation());
    return result.calculations(
        governing.detail(),
        IntStream.range(0, result.loads().size())
            .filter(
                load ->
                    load == result.governing()
                        || result.detail().loads().combination(load).isEmpty())
            .boxed()
            .sorted(worstFirst)
            .limit(report.view().explain() ? EXPLAINED_LOADS : LISTED_LOADS)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray());
  }

  /** How many load cases do not pass. */
  public long unmet() {
    return result.loads().stream().filter(load -> !load.status().isAcceptable()).count();
  }

  /**
   * The actions that a load case gives, as markup. Only the governing one has all of a long list.
   */
  public String actions(Calculation load) {
    List<Calculation.Input> given =
        load.inputs().stream().filter(Calculation.Input::given).toList();
    List<Calculation.Input> shown =
        given.stream()
            .filter(
                input -> input.field().item() < LISTED_ITEMS || load.load() == result.governing())
            .toList();
    return shown.stream().map(report::input).collect(Collectors.joining("; "))
        + (shown.size() < given.size() ? "; …" : "");
  }

  /** The table of checks. Of many, one rule's passing ones are left to the worst of them. */
  public List<CheckRow> checks() {
    List<CheckRow> all = rows.stream().filter(row -> !row.isMetLimit() || isMembers(row)).toList();
    return all.size() <= CHECK_ROWS
        ? all
        : all.stream()
            .filter(
                row ->
                    row.status() != Status.PASS
                        || isMembers(row)
                        || all.stream()
                            .noneMatch(
                                other ->
                                    other.step().rule().name().equals(row.step().rule().name())
                                        && other.step().value() > row.step().value()))
            .toList();
  }

  private boolean isMembers(CheckRow row) {
    return row.step().scope().layout().rules().kind().isMember();
  }

  /** The other checks and the limits, which are all met, on one line as markup. */
  public String alsoMet() {
    List<CheckRow> tabled = checks();
    return rows.stream()
        .filter(
            row -> tabled.stream().noneMatch(other -> other.step().id().equals(row.step().id())))
        .map(this::inBrief)
        .collect(Collectors.joining("; "));
  }

  /** Each member's name, with all its checks under its own worst load case, as markup. */
  public List<Inputs> members() {
    return result.members().stream()
        .map(
            each -> {
              Governing own = Governing.of(each.result());
              String load = result.loads().size() > 1 ? ", " + own.values().id() : "";
              return new Inputs(
                  report.in(each.member().name()) + load,
                  own.rows().stream().map(this::marked).collect(Collectors.joining("; ")));
            })
        .toList();
  }

  private String marked(CheckRow row) {
    String equation = row.step().citation().equation();
    String words =
        (equation.isEmpty() ? "" : "(" + Markup.escape(equation) + ")\u00a0") + inBrief(row);
    return row.status().isAcceptable()
        ? words
        : "<b class=\"verdict " + row.status().code() + "\">✗\u00a0" + words + "</b>";
  }

  private String inBrief(CheckRow row) {
    String figure =
        Double.isNaN(row.step().value())
            ? report.in(row.comparison())
            : report.utilisation(row.step().value());
    return new ClauseLinks(report).to(row.step().rule(), report.typeset(row.name()))
        + (figure.isEmpty() ? "" : " (" + Markup.escape(figure).replace(' ', '\u00a0') + ")");
  }

  /** The heading of the calculation, with the member and the load case that it is of. */
  public String heading() {
    return report.say("report.calculation")
        + Optional.ofNullable(governing.outcome().member())
            .map(member -> ": " + report.in(member.name()))
            .orElse("")
        + (result.loads().size() > 1
            ? ", " + report.say("text.load", governing.values().id())
            : "");
  }

  /** The steps that the governing load case rests on. */
  public Workings workings() {
    return Workings.brief(
        governing.owner().parts(),
        report.medium() == Report.Medium.WORKBENCH ? Integer.MAX_VALUE : Workings.PAGE);
  }

  /**
   * What to build, and the sizes that are required. For a type it is what serves all its details.
   */
  public List<String> build() {
    if (type.isEmpty() || result.detail().rules().kind().schedule().isEmpty()) {
      return Stream.concat(governing.build().stream(), remarks.on(Remarks.Topic.REQUIRED).stream())
          .map(report::in)
          .toList();
    }
    return Stream.concat(
            type.get().makeup().supplies().stream().map(Supply::sentence),
            Remarks.required(type.get().details()).stream())
        .map(report::in)
        .toList();
  }

  /**
   * The remarks of a topic that are the detail's own. The inputs show its defaults, and of the load
   * cases only the governing one's are told.
   */
  public List<String> own(Remarks.Topic topic) {
    String defaults = report.say("note.default", "");
    String inputDefaults =
        governing.detail().assumptions().stream()
            .filter(note -> note.rule() == null)
            .map(report::in)
            .findFirst()
            .orElse("");
    return remarks.on(topic).stream()
        .filter(
            text ->
                !SharedNotes.TOPICS.contains(topic)
                    || !common.has(SharedNotes.Said.of(topic, text, report)))
        .map(report::in)
        .filter(
            text ->
                !text.contains(defaults)
                    || text.startsWith(governing.values().id() + ": ")
                    || (result.loads().size() == 1 && !text.equals(inputDefaults)))
        .toList();
  }

  /** The numbers of the shared notes that hold for it, or empty. */
  public String shared() {
    return common.numbersOf(SharedNotes.Said.of(remarks, report));
  }

  /** The heading over what to build. */
  public String buildHeading() {
    return type.map(own -> report.say("report.buildType", own.mark()))
        .orElse(report.say("report.build"));
  }

  /** Its name: its id, after the type that it governs. */
  public String title() {
    return type.map(own -> report.say("report.governs", own.mark(), result.id()))
        .orElse(report.in(Text.plain(result.id())));
  }

  /** Where it stands in the job, or empty. */
  public String marks() {
    return report.marks(result, type.isEmpty());
  }

  /** Every calculation that the complete trace has, by its heading. */
  public Map<String, Calculation> trace() {
    Map<String, Calculation> parts = new LinkedHashMap<>();
    trace(result, report.in(lang -> result.id()), parts);
    result.members().forEach(each -> trace(each.result(), report.in(each.member().name()), parts));
    parts.values().removeIf(part -> part.steps().isEmpty());
    return parts;
  }

  private void trace(DetailResult owner, String name, Map<String, Calculation> parts) {
    Calculation detail = owner.calculation();
    parts.put(name, detail);
    owner
        .calculations(detail, report.view().selection().of(result))
        .forEach(load -> parts.put(name + ", " + report.say("text.load", load.id()), load));
  }

  /**
   * Whether a line of the calculation says more than the table of checks: a met check that only
   * repeats a value does not, unless it governs.
   */
  public boolean isWritten(List<Step> line) {
    Step step = line.get(0);
    return step.finding() == null
        || step.id().equals(governing.outcome().check())
        || !new CheckRow(step, step.label()).isBareRatio()
        || step.value() > 1;
  }
}
