package fi.pykala.input.loads.rows;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.sheets.Grid;
import fi.pykala.base.text.Garbled;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.input.DetailCase;
import fi.pykala.input.LoadCases;
import fi.pykala.input.Origins;
import fi.pykala.input.Project;
import fi.pykala.rulebook.model.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The details that rows of loads go to, by their ids and by their nodes. */
public final class Destinations {
  private final Project project;
  private final Map<String, DetailCase> byId = new HashMap<>();
  private final Map<String, List<DetailCase>> byLooseId = new HashMap<>();
  private final Map<String, List<Support>> byNode = new HashMap<>();
  private final Set<List<String>> nodesSeen = new HashSet<>();
  private final Map<String, String> loadIds = new HashMap<>();
  private final List<Support> supports = new ArrayList<>();
  private final Map<List<String>, double[]> reactionsSeen = new HashMap<>();
  private final Set<String> garbled = new LinkedHashSet<>();
  private final Envelopes envelopes = new Envelopes();
  private final Combinations combinations;
  private final String fallback;
  private final List<String> loadKeys;
  private final Map<String, String> origins = new HashMap<>();

  /** For each detail whose case file has loads from tables, how many load cases that gave. */
  private final Map<String, Integer> remembering = new HashMap<>();

  private boolean sawRecord;
  private boolean sawTable;
  private boolean sawReactions;
  private long rows;
  private LoadCases latest = new LoadCases(0);

  public Destinations(Project project, String fallback, Problems problems) {
    this.fallback = fallback;
    this.project = project;
    loadKeys = loadKeysOf(project);
    combinations = new Combinations(project, problems);
    for (DetailCase detail : project.details()) {
      byId.put(detail.id(), detail);
      if (detail.loads().isTabled()) {
        remembering.put(detail.id(), detail.loads().size());
      }
      byLooseId
          .computeIfAbsent(detail.id().toLowerCase(Locale.ROOT), unused -> new ArrayList<>())
          .add(detail);
      if (detail.node().entries().containsKey("support")) {
        problems.attempt(() -> supports.add(Support.read(detail)));
      }
    }
    supports.forEach(
        support ->
            support
                .nodes()
                .keySet()
                .forEach(
                    node ->
                        byNode.computeIfAbsent(node, unused -> new ArrayList<>()).add(support)));
  }

  /** The detail of an id. It is null, with no complaint, for one whose own errors were reported. */
  public @Nullable DetailCase detail(String id, Supplier<Place> place) {
    DetailCase exact = byId.get(id);
    if (exact != null || project.unreadable().contains(id) || byId.isEmpty()) {
      return exact;
    }
    List<DetailCase> alike = byLooseId.getOrDefault(id.toLowerCase(Locale.ROOT), List.of());
    if (alike.size() != 1) {
      throw new Refusal(
          place.get(),
          "value.unknown",
          Text.of("word.detail"),
          Nearest.clip(id),
          Garbled.is(id)
              ? Text.of("id.garbledHint")
              : Nearest.hint(id, project.details().stream().map(DetailCase::id).toList()));
    }
    return alike.get(0);
  }

  /** The id of the detail that takes a table with no detail column, or empty if none does. */
  public String fallback() {
    return fallback;
  }

  /** Whether a cell is the id of a detail. */
  public boolean isDetail(String cell) {
    return byLooseId.containsKey(cell.toLowerCase(Locale.ROOT));
  }

  /** The load keys of all the details, without case and punctuation. */
  public List<String> loadKeys() {
    return loadKeys;
  }

  private static List<String> loadKeysOf(Project project) {
    return project.details().stream()
        .map(DetailCase::rules)
        .distinct()
        .flatMap(rules -> rules.fields(true).stream())
        .filter(Field::isSingle)
        .map(field -> Heading.loose(field.heading()))
        .toList();
  }

  /** Whether some detail declares actions, and so takes load cases as characteristic loads. */
  public boolean hasActions() {
    return project.details().stream()
        .anyMatch(detail -> detail.loads().characteristic().isPresent());
  }

  /** Notes which file a table is in, so that its loads remember it. */
  public void open(Grid table, Source file) {
    origins.put(table.place().file(), Origins.of(file));
    sawRecord |= file.isAttached();
    sawTable |= !file.isAttached();
  }

  /** The name that the loads at a place remember. */
  public String originOf(Place place) {
    return origins.getOrDefault(place.file(), "");
  }

  public Combinations combinations() {
    return combinations;
  }

  public Envelopes envelopes() {
    return envelopes;
  }

  /** Notes that a table of reactions was found, so that every support must get its loads. */
  public void expectReactions() {
    sawReactions = true;
  }

  /** The supports at a node. */
  List<Support> at(String node) {
    return byNode.getOrDefault(Support.keyOf(node), List.of());
  }

  /** Notes that a detail got a load at one of its nodes. */
  void served(Support support, String node) {
    nodesSeen.add(List.of(support.detail().id(), Support.keyOf(node)));
  }

  /** Whether exactly this reaction has been read before. */
  boolean repeats(String node, String combination, double[] values) {
    return Arrays.equals(reactionsSeen.putIfAbsent(List.of(node, combination), values), values);
  }

  public void add(
      DetailCase detail, String id, double[] inputs, boolean isDoubtful, Place table, int row) {
    if (++rows > Limit.ROWS.most()) {
      throw new Overflow(Limit.ROWS.refusal(table.atLine(row)));
    }

    // The same few ids repeat for every detail.
    String known = loadIds.get(id);
    if (known == null && Garbled.is(id)) {
      garbled.add(Nearest.clip(id));
    }
    if (known == null && loadIds.size() < Short.MAX_VALUE) {
      loadIds.put(id, id);
    }
    LoadCases loads = detail.loads();
    if (!remembering.isEmpty()
        && loads.remembers(remembering.getOrDefault(detail.id(), 0), id, inputs)) {
      return;
    }
    if (loads.size() == 0) {
      // A detail usually has as many as the one that began before it.
      loads.reserve(latest.size());
      latest = loads;
    }
    loads.add(known == null ? id : known, inputs, table, row);
    loads.tableOfLast(originOf(table));
    if (isDoubtful) {
      loads.doubtLast();
    }
  }

  /** Ends the reading. Returns what there is to say of the tables as a whole. */
  public List<Text> settle(Problems problems) {
    List<Text> notices = new ArrayList<>(envelopes.settle(this));
    int before = problems.count();
    // A report or a sized file has the loads that its patterns and supports once took.
    if (sawTable || (!sawRecord && remembering.isEmpty())) {
      notices.addAll(combinations.settle(sawTable, sawReactions, problems));
    }
    List<String> idle =
        supports.stream()
            .map(support -> support.detail().id())
            .filter(id -> !sawRecord && !remembering.containsKey(id))
            .toList();
    if (!garbled.isEmpty()) {
      notices.add(Text.of("id.garbled", Ledger.list(garbled, 5)));
    }
    if (sawReactions && problems.count() == before) {
      reportMissingNodes(problems);
    } else if (!sawReactions && !idle.isEmpty()) {
      notices.add(Text.of("support.unused", Ledger.list(idle, 12)));
    }
    return notices;
  }

  private void reportMissingNodes(Problems problems) {
    supports.forEach(
        support ->
            support
                .nodes()
                .forEach(
                    (key, node) -> {
                      if (!nodesSeen.contains(List.of(support.detail().id(), key))) {
                        problems.add(
                            node.place(), "loads.noNode", node.text(), support.detail().id());
                      }
                    }));
  }

  /** A limit was passed, which ends the reading; a wrong row does not. */
  public static final class Overflow extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final Refusal refusal;

    Overflow(Refusal refusal) {
      this.refusal = refusal;
    }

    public Refusal refusal() {
      return refusal;
    }
  }
}
