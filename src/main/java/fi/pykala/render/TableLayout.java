package fi.pykala.render;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.design.table.Axis;
import fi.pykala.design.table.DesignTable;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Inputs;
import fi.pykala.render.Tabulation.Cell;
import fi.pykala.render.Tabulation.Section;
import fi.pykala.render.sketch.Curve;
import fi.pykala.render.sketch.Picture;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Remarks;
import fi.pykala.result.Selection;
import fi.pykala.rulebook.model.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out one design table: one axis across, the others down, and its assumptions under it. */
final class TableLayout {
  private static final int MOST_ACROSS = 14;
  private static final int LOADS_NAMED = 3;
  private static final List<Remarks.Topic> NOTED =
      List.of(Remarks.Topic.WARNINGS, Remarks.Topic.ASSUMPTIONS, Remarks.Topic.CONDITIONS);

  private final DesignTable table;
  private final Lang lang;
  private final DetailCase sample;
  private final Footnotes footnotes;
  private final Map<List<Integer>, List<Text>> remarks = new HashMap<>();

  /** The remarks that hold in every mix, word for word. */
  private final Set<String> common = new LinkedHashSet<>();

  TableLayout(DesignTable table, Lang lang) {
    this.table = table;
    this.lang = lang;
    sample = table.sample().detail();
    footnotes = new Footnotes(lang);
    for (DesignTable.Mix mix :
        table.mixes().stream().filter(each -> each.result() != null).toList()) {
      Remarks own = remarksOf(mix);
      List<Text> noted = NOTED.stream().flatMap(topic -> own.on(topic).stream()).toList();
      List<String> said = noted.stream().map(text -> text.in(lang)).toList();
      if (remarks.isEmpty()) {
        common.addAll(said);
      }
      common.retainAll(said);
      remarks.put(mix.values(), noted);
    }
  }

  static Remarks remarksOf(DesignTable.Mix mix) {
    DetailResult result = mix.result();
    return result == null
        ? new Remarks(Map.of())
        : Remarks.of(result, result.calculation(), new Selection(false, Set.of()));
  }

  Section section() {
    int across = across();
    List<String> columns = new ArrayList<>();
    IntStream.range(0, table.axes().size())
        .filter(i -> i != across)
        .forEach(i -> columns.add(nameOf(table.axes().get(i))));
    Map<List<Integer>, List<Cell>> rows = new LinkedHashMap<>();
    for (DesignTable.Mix mix : table.mixes()) {
      List<Integer> down =
          IntStream.range(0, table.axes().size()).filter(i -> i != across).boxed().toList();
      List<Cell> row =
          rows.computeIfAbsent(
              down.stream().map(mix.values()::get).toList(),
              unused ->
                  down.stream()
                      .map(i -> Cell.of(valueOf(table.axes().get(i), mix.values().get(i))))
                      .collect(Collectors.toCollection(ArrayList::new)));
      row.add(cell(mix, across >= 0));
      if (across < 0) {
        row.add(Cell.of(mix.reason(), lang));
      }
    }
    String caption = "";
    if (across < 0) {
      columns.addAll(List.of(quantity(), Text.of("column.governing").in(lang)));
    } else {
      Axis axis = table.axes().get(across);
      IntStream.range(0, axis.values().size()).forEach(value -> columns.add(valueOf(axis, value)));
      caption = quantity() + ". " + Text.of("table.across", nameOf(axis)).in(lang);
    }
    String heading =
        table.id()
            + ": "
            + (table.note().isEmpty() ? sample.rules().kind().title().in(lang) : table.note());
    return new Section(
        heading, caption, columns, List.copyOf(rows.values()), notes(), curve().stream().toList());
  }

  /** The index of the axis that runs across: the diameters, or else the last that fits; or -1. */
  private int across() {
    List<Axis> axes = table.axes();
    return IntStream.range(0, axes.size())
        .filter(
            i ->
                axes.get(i).values().size() <= MOST_ACROSS
                    && (axes.size() > 1 || axes.get(i).path().endsWith("diameter")))
        .boxed()
        .max(
            Comparator.comparing((Integer i) -> axes.get(i).path().endsWith("diameter"))
                .thenComparing(i -> i))
        .orElse(-1);
  }

  private String nameOf(Axis axis) {
    return Inputs.nameOf(sample.rules(), axis.path()).in(lang);
  }

  private String valueOf(Axis axis, int value) {
    return Inputs.shown(sample.rules(), axis.path(), axis.spelt(value)).in(lang);
  }

  private String quantity() {
    DesignTable.Answer answer =
        table.mixes().stream()
            .map(DesignTable.Mix::answer)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (answer == null || Double.isNaN(answer.size())) {
      return Text.of(answer == null ? "column.utilisation" : "column.option").in(lang);
    }
    return Text.of("table.required", answer.name(), answer.unit()).in(lang);
  }

  private Cell cell(DesignTable.Mix mix, boolean isReasonNoted) {
    List<Text> noted = new ArrayList<>(remarks.getOrDefault(mix.values(), List.of()));
    noted.removeIf(text -> common.contains(text.in(lang)));
    if (isReasonNoted && !mix.status().isAcceptable()) {
      noted.add(0, mix.reason());
    }
    String letters = String.join(",", footnotes.add("", noted));
    DesignTable.Answer answer = mix.answer();
    double figure = figureOf(mix);
    String shown = answer == null ? Numbers.utilisation(figure, lang) : answer.name().in(lang);
    shown =
        answer != null && !Double.isNaN(figure)
            ? Numbers.local(Numbers.exact(figure), lang)
            : shown;
    boolean isMet = mix.status().isAcceptable();
    return new Cell(
        ((isMet ? "" : mix.status().sign() + "\u00a0") + shown + " " + letters).strip(),
        isMet && letters.isEmpty() ? figure : Double.NaN,
        isMet ? null : mix.status(),
        false);
  }

  /** A size in whole units, to its safe side, or else the utilisation. */
  private static double figureOf(DesignTable.Mix mix) {
    DesignTable.Answer answer = mix.answer();
    if (answer == null) {
      return mix.utilisation();
    }
    return answer.isLargest()
        ? Math.floor(Numbers.level(answer.size()))
        : Math.ceil(Numbers.level(answer.size()));
  }

  private List<String> notes() {
    DetailResult result = table.sample();
    DetailCase other =
        table.mixes().stream()
            .map(DesignTable.Mix::result)
            .filter(Objects::nonNull)
            .reduce((earlier, later) -> later)
            .orElseThrow()
            .detail();
    Map<String, String> first = Inputs.withoutLoads(sample);
    Map<String, String> last = Inputs.withoutLoads(other);
    List<Text> given =
        Inputs.listed(
            sample,
            path ->
                Objects.equals(first.get(path), last.get(path))
                    && table.axes().stream()
                        .noneMatch(axis -> (path + ".").startsWith(axis.path() + ".")));
    List<String> notes =
        new ArrayList<>(List.of(Text.of("table.given", Text.join("; ", given)).in(lang)));
    List<Text> loads =
        result
            .calculations(
                result.calculation(),
                IntStream.range(0, Math.min(LOADS_NAMED, result.loads().size())).toArray())
            .stream()
            .map(
                load ->
                    Text.join(
                        ", ",
                        load.inputs().stream()
                            .filter(
                                input ->
                                    input.given()
                                        && table.axes().stream()
                                            .noneMatch(
                                                axis ->
                                                    axis.path()
                                                        .equals("loads." + input.field().path())))
                            .map(Calculation.Input::text)
                            .toList()))
            .filter(text -> !text.in(lang).isEmpty())
            .toList();
    if (!loads.isEmpty()) {
      int more = result.loads().size() - LOADS_NAMED;
      notes.add(
          Text.of(
                  "table.loads",
                  more > 0
                      ? Text.of("text.andMore", Text.join("; ", loads), more)
                      : Text.join("; ", loads))
              .in(lang));
    }
    if (!common.isEmpty()) {
      notes.add(String.join(". ", common) + ".");
    }
    notes.addAll(footnotes.lines());
    return notes;
  }

  private Optional<Picture> curve() {
    Axis axis = table.axes().get(0);
    List<Curve.Point> points =
        table.mixes().stream()
            .map(
                mix ->
                    new Curve.Point(
                        axis.number(mix.values().get(0)),
                        figureOf(mix),
                        mix.status().isAcceptable()))
            .toList();
    if (table.axes().size() > 1 || points.stream().anyMatch(point -> Double.isNaN(point.x()))) {
      return Optional.empty();
    }
    String unit = Inputs.fieldAt(sample.rules(), axis.path()).map(Field::unit).orElse("");
    boolean isUtilisation = table.mixes().stream().allMatch(mix -> mix.answer() == null);
    return Curve.of(
        points,
        nameOf(axis) + (unit.isEmpty() ? "" : " [" + unit + "]"),
        quantity(),
        isUtilisation ? 1 : Double.NaN,
        lang);
  }
}
