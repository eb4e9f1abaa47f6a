package fi.pykala.input.loads.rows;

import fi.pykala.base.numbers.Units;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.input.Project;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A case file's own description of a table of reactions. Every key is required, so nothing is
 * guessed.
 */
public record ColumnMap(Node spec) {
  /** Its keys: the columns first, and then how to read them. */
  public static final List<String> KEYS =
      List.of(
          "node",
          "combination",
          "Fx",
          "Fy",
          "Fz",
          "Mx",
          "My",
          "Mz",
          "force_unit",
          "moment_unit",
          "act_on");

  private static final int COLUMNS = 8;
  private static final int LABELS = 2;
  private static final String NONE = "none";
  private static final List<String> BODIES = List.of("support", "structure");

  /** The different maps of a project's case files. */
  public static List<ColumnMap> in(Project project, Problems problems) {
    Map<List<String>, ColumnMap> maps = new LinkedHashMap<>();
    Set<Place> seen = new HashSet<>();
    for (Node file : project.files().values()) {
      if (file.entries().containsKey("columns") && seen.add(file.place())) {
        ColumnMap map = new ColumnMap(file.get("columns"));
        problems.attempt(
            () -> {
              map.validate();
              maps.putIfAbsent(KEYS.stream().map(map::text).toList(), map);
            });
      }
    }
    return List.copyOf(maps.values());
  }

  private void validate() {
    Problems problems = new Problems();
    spec.reportUnknownKeys(KEYS, problems);
    KEYS.forEach(key -> problems.attempt(() -> spec.need(key).text()));
    problems.refuseIfAny();
    Set<String> named = new HashSet<>();
    for (String key : named()) {
      if (!named.add(Heading.loose(text(key)))) {
        problems.add(spec.get(key).place(), "loads.repeatedColumn", text(key));
      }
    }
    if (named.size() <= LABELS) {
      problems.add(spec.place(), "columns.noForce");
    }
    problems.attempt(() -> power(0));
    problems.attempt(() -> power(Reactions.COUNT - 1));
    if (!BODIES.contains(text("act_on"))) {
      problems.add(
          spec.get("act_on").place(),
          "value.unknown",
          "act_on",
          Nearest.clip(text("act_on")),
          Text.of("hint.valid", String.join(", ", BODIES)));
    }
    problems.refuseIfAny();
  }

  private String text(String key) {
    return spec.get(key).text().strip();
  }

  private List<String> named() {
    return IntStream.range(0, COLUMNS)
        .filter(i -> i < LABELS || !text(KEYS.get(i)).equals(NONE))
        .mapToObj(KEYS::get)
        .toList();
  }

  /** The column of a key, by its heading with or without the unit; or -1. */
  public int column(String key, Row header) {
    String wanted = Heading.loose(text(key));
    return IntStream.range(0, named().contains(key) ? header.width() : 0)
        .filter(
            i ->
                Heading.loose(header.cell(i)).equals(wanted)
                    || Heading.of(header.cell(i)).key().equals(wanted))
        .findFirst()
        .orElse(-1);
  }

  public int[] forces(Row header) {
    return KEYS.subList(LABELS, COLUMNS).stream().mapToInt(key -> column(key, header)).toArray();
  }

  /** Whether a row has every heading that is named. */
  public boolean fits(Row header) {
    return lacking(header).isEmpty();
  }

  /** Refuses a row that has most of the headings, since it was surely meant. */
  public void refuseNearMiss(Row header, Place place) {
    List<String> lacking = lacking(header);
    if (2 * lacking.size() < named().size()) {
      throw new Refusal(
          place,
          "columns.lacking",
          lacking.stream().map(this::text).collect(Collectors.joining(", ")),
          spec.place().text());
    }
  }

  private List<String> lacking(Row header) {
    return named().stream().filter(key -> column(key, header) < 0).toList();
  }

  /** The unit of one of the six forces and moments. */
  public String unit(int component) {
    return text(component < 3 ? "force_unit" : "moment_unit");
  }

  public int power(int component) {
    return Units.power(
        unit(component),
        Reactions.unitOf(component),
        spec.get(component < 3 ? "force_unit" : "moment_unit").place());
  }

  public int sign() {
    return text("act_on").equals(BODIES.get(0)) ? 1 : -1;
  }
}
