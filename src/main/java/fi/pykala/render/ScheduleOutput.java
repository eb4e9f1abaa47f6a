package fi.pykala.render;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.design.Schedule;
import fi.pykala.engine.Status;
import fi.pykala.render.Tabulation.Cell;
import fi.pykala.render.Tabulation.Section;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Makeup;
import fi.pykala.result.RunResult;
import fi.pykala.result.Supply;
import fi.pykala.rulebook.Wording;
import fi.pykala.rulebook.lang.SymbolName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A schedule in each of its forms. */
public record ScheduleOutput(Schedule schedule) implements Tabular {
  private record Whole(
      @JsonUnwrapped JsonShapes.Head head,
      List<Text> notices,
      double mass,
      List<Listed> types,
      List<Element> elements) {}

  /** A type as JSON has it. */
  record Listed(
      @Nullable String type,
      Text product,
      long count,
      List<String> details,
      String verdict,
      double utilisation,
      List<String> unmet,
      double massEach,
      double mass,
      double productMass,
      List<Steel> bars,
      Map<String, Double> required) {}

  private record Steel(
      String item,
      Text name,
      double number,
      double diameter,
      List<String> senses,
      double pieces,
      Text shape,
      Map<String, Double> lengths,
      double mass) {}

  private record Element(@Nullable String element, List<Part> types) {}

  private record Part(
      @Nullable String type,
      Text product,
      long count,
      List<String> details,
      String verdict,
      double mass) {}

  @Override
  public RunResult run() {
    return schedule.run();
  }

  @Override
  public Status status() {
    return run().status();
  }

  @Override
  public Object json() {
    return new Whole(
        JsonResult.head(run().book(), status()),
        run().notices(),
        schedule.knownMass(),
        schedule.types().stream().map(ScheduleOutput::listed).toList(),
        schedule.byElement().entrySet().stream()
            .map(
                element ->
                    new Element(
                        orNull(element.getKey()),
                        element.getValue().stream()
                            .map(
                                part ->
                                    new Part(
                                        orNull(part.mark()),
                                        part.makeup().product(),
                                        part.count(),
                                        ids(part.details()),
                                        part.status().code(),
                                        part.mass()))
                            .toList()))
            .toList());
  }

  static Listed listed(Schedule.Type type) {
    Makeup makeup = type.makeup();
    return new Listed(
        orNull(type.mark()),
        makeup.product(),
        type.count(),
        ids(type.details()),
        type.status().code(),
        type.governing().utilisation(),
        ids(type.unmet()),
        makeup.wholeMass(),
        type.mass(),
        makeup.mass(),
        makeup.supplies().stream()
            .map(
                each ->
                    new Steel(
                        each.key(),
                        each.spec().words(),
                        each.number(),
                        each.diameter(),
                        each.senses(),
                        each.pieces(),
                        each.shapeWords(),
                        each.lengths(),
                        each.mass()))
            .toList(),
        type.required());
  }

  private static @Nullable String orNull(String name) {
    return name.isEmpty() ? null : name;
  }

  private static List<String> ids(List<DetailResult> details) {
    return details.stream().map(DetailResult::id).toList();
  }

  @Override
  public List<Map<String, String>> rows() {
    return schedule.types().stream().map(ScheduleOutput::row).toList();
  }

  private static Map<String, String> row(Schedule.Type type) {
    Map<String, String> row = new LinkedHashMap<>();
    row.put("type", type.mark());
    row.put("product", type.makeup().product().in(Lang.EN));
    row.put("count", Long.toString(type.count()));
    row.put("verdict", type.status().code());
    row.put("utilisation", CsvResult.number(type.governing().utilisation()));
    row.put("mass_each", CsvResult.number(type.makeup().wholeMass()));
    row.put("mass", CsvResult.number(type.mass()));
    row.put("details", String.join("; ", ids(type.details())));
    row.put("unmet", String.join("; ", ids(type.unmet())));
    row.put(
        "elements",
        type.byElement().entrySet().stream()
            .filter(part -> !part.getKey().isEmpty())
            .map(part -> part.getKey() + ": " + part.getValue().count())
            .collect(Collectors.joining("; ")));
    for (Supply supply : type.makeup().supplies()) {
      String key = supply.key() + ".";
      if (supply.isCounted()) {
        row.put(key + "number", Numbers.exact(supply.number()));
        row.put(key + "diameter", Numbers.exact(supply.diameter()));
        row.put(key + "senses", String.join(" ", supply.senses()));
        supply
            .lengths()
            .forEach((symbol, length) -> row.put(key + symbol, CsvResult.number(length)));
        row.put(key + "mass", CsvResult.number(supply.mass()));
      }
      row.put(key + "shape", supply.shapeWords().in(Lang.EN));
    }
    type.required().forEach((symbol, value) -> row.put(symbol, CsvResult.number(value)));
    return row;
  }

  @Override
  public Tabulation tabulation(Lang lang) {
    List<String> unmet =
        schedule.types().stream().flatMap(type -> ids(type.unmet()).stream()).toList();
    List<Section> sections =
        new ArrayList<>(
            List.of(byType(schedule.types(), Text.of("schedule.byType"), lang), steel(lang)));
    if (!schedule.byElement().keySet().equals(Set.of(""))) {
      sections.add(byElement(lang));
    }
    sections.removeIf(section -> section.rows().isEmpty());
    return new Tabulation(
        Text.of("schedule.title").in(lang),
        unmet.isEmpty()
            ? List.of()
            : List.of(Text.of("schedule.unmet", String.join(", ", unmet)).in(lang)),
        sections,
        List.of(Text.of("schedule.massNote").in(lang)));
  }

  /** A row for each type, and one for them all. */
  static Section byType(List<Schedule.Type> types, Text heading, Lang lang) {
    List<List<Cell>> rows = new ArrayList<>();
    types.forEach(
        type ->
            rows.add(
                List.of(
                    markOf(type),
                    Cell.of(type.makeup().words(), lang),
                    Cell.of((double) type.count(), 0, lang),
                    Cell.of(type.makeup().wholeMass(), 1, lang),
                    Cell.of(type.mass(), 1, lang),
                    verdict(type, lang),
                    Cell.of(Ids.brief(ids(type.details()))))));
    Cell none = Cell.of("");
    rows.add(
        List.of(
            Cell.of(Text.of("schedule.total"), lang),
            none,
            Cell.of((double) types.stream().mapToLong(Schedule.Type::count).sum(), 0, lang),
            none,
            Cell.of(
                types.stream().mapToDouble(Schedule.Type::mass).filter(Double::isFinite).sum(),
                1,
                lang),
            none,
            none));
    return Section.of(
        heading,
        List.of(
            "column.mark",
            "column.product",
            "column.count",
            "column.massEach",
            "column.mass",
            "column.verdict",
            "column.details"),
        rows,
        lang);
  }

  private static Cell markOf(Schedule.Type type) {
    return Cell.of(type.mark().isEmpty() ? "–" : type.mark());
  }

  private static Cell verdict(Schedule.Type type, Lang lang) {
    double utilisation = type.governing().utilisation();
    String figure = Double.isNaN(utilisation) ? "" : Numbers.utilisation(utilisation, lang);
    return Cell.of(
        type.status(),
        type.unmet().isEmpty()
            ? figure
            : figure + " (" + String.join(", ", ids(type.unmet())) + ")",
        lang);
  }

  private Section steel(Lang lang) {
    List<List<Cell>> rows = new ArrayList<>();
    Set<String> legend = new LinkedHashSet<>();
    Cell none = Cell.of("–");
    for (Schedule.Type type : schedule.types()) {
      Cell mark = type.mark().isEmpty() ? Cell.of(Ids.brief(ids(type.details()))) : markOf(type);
      for (Supply supply : type.makeup().supplies()) {
        rows.add(
            List.of(
                mark,
                Cell.of(supply.spec().words(), lang),
                Cell.of(supply.number(), 0, lang),
                Cell.of(supply.diameter(), 0, lang),
                supply.senses().isEmpty() ? none : Cell.of(String.join(", ", supply.senses())),
                Cell.of(supply.pieces(), 0, lang),
                supply.lengthWords().in(lang).isEmpty()
                    ? none
                    : Cell.of(supply.lengthWords(), lang),
                Cell.of(supply.mass(), 1, lang),
                Cell.of(supply.shapeWords(), lang)));
        supply
            .lengths()
            .keySet()
            .forEach(
                symbol ->
                    legend.add(
                        SymbolName.of(symbol, lang).plain()
                            + ": "
                            + supply.words().symbol(symbol).in(lang)));
      }
      Wording words = type.details().get(0).detail().rules().wording();
      type.required()
          .forEach(
              (symbol, value) ->
                  rows.add(
                      List.of(
                          mark,
                          Cell.of(words.symbol(symbol), lang),
                          none,
                          none,
                          none,
                          none,
                          Cell.of(
                              Text.plain(
                                  SymbolName.of(symbol, lang).plain()
                                      + " = "
                                      + words.show(symbol, value, lang)
                                      + " "
                                      + words.unit(symbol)),
                              lang),
                          none,
                          Cell.of(""))));
    }
    Section table =
        Section.of(
            Text.of("schedule.steel"),
            List.of(
                "column.mark",
                "column.item",
                "column.number",
                "column.diameter",
                "column.senses",
                "column.pieces",
                "column.lengths",
                "column.mass",
                "column.shape"),
            rows,
            lang);
    return new Section(
        table.heading(),
        "",
        table.columns(),
        rows,
        legend.isEmpty()
            ? List.of()
            : List.of(String.join(". ", legend) + ".", Text.of("schedule.senseNote").in(lang)),
        List.of());
  }

  private Section byElement(Lang lang) {
    List<List<Cell>> rows = new ArrayList<>();
    schedule
        .byElement()
        .forEach(
            (element, parts) ->
                parts.forEach(
                    part ->
                        rows.add(
                            List.of(
                                Cell.of(element.isEmpty() ? "–" : element),
                                markOf(part),
                                Cell.of(part.makeup().words(), lang),
                                Cell.of((double) part.count(), 0, lang),
                                Cell.of(part.mass(), 1, lang),
                                verdict(part, lang),
                                Cell.of(Ids.brief(ids(part.details())))))));
    return Section.of(
        Text.of("schedule.byElement"),
        List.of(
            "column.element",
            "column.mark",
            "column.product",
            "column.count",
            "column.mass",
            "column.verdict",
            "column.details"),
        rows,
        lang);
  }
}
