package fi.pykala.input;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.model.Combines;
import fi.pykala.rulebook.model.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Adds up a detail's characteristic rows into the inputs of a load case. */
public final class Summation {
  /** The action's symbol that orders durations, and is the place of its own among the choices. */
  private static final String SHORTNESS = "i_duration";

  private final DetailCase detail;
  private final Characteristic loads;
  private final Combines spec;
  private final List<Field> fields;
  private final Map<String, Integer> indexes = new HashMap<>();

  /** The forces that some row gives. */
  private final int[] forces;

  /** The keys in which each action's share is kept apart. */
  private final List<Field> apart;

  /** For each action and node, its rows. */
  private final Map<List<String>, List<Characteristic.Row>> rows = new HashMap<>();

  public Summation(DetailCase detail) {
    this.detail = detail;
    loads = detail.loads().characteristic().orElseThrow();
    spec = detail.rules().kind().combines().orElseThrow();
    fields = detail.rules().fields(true);
    IntStream.range(0, fields.size()).forEach(i -> indexes.put(fields.get(i).path(), i));
    forces =
        spec.adds().stream()
            .mapToInt(this::indexOf)
            .filter(
                i ->
                    fields.get(i).isSingle()
                        && loads.rows().stream().anyMatch(row -> !Double.isNaN(row.inputs()[i])))
            .toArray();
    apart =
        spec.adds().stream()
            .map(key -> fields.get(indexOf(key)))
            .filter(field -> field.isList() || spec.terms().isPresent())
            .toList();
  }

  /** Adds a combination to some load cases. */
  public void addTo(LoadCases cases, String id, Combination combination) {
    double[] inputs = new double[fields.size()];
    Arrays.fill(inputs, Double.NaN);
    Arrays.stream(forces).forEach(force -> inputs[force] = 0);
    Map<String, Integer> lengths = new HashMap<>();
    for (int number = 0; number < combination.terms().size(); number++) {
      Combination.Term term = combination.terms().get(number);
      for (Characteristic.Row row :
          rows.computeIfAbsent(
              List.of(term.name(), combination.node()),
              unused -> combination.rowsOf(term, loads).toList())) {
        for (int force : forces) {
          inputs[force] +=
              Double.isNaN(row.inputs()[force]) ? 0 : term.factor() * row.inputs()[force];
        }
        addItems(row, term, number, lengths, inputs);
      }
      if (spec.terms().isPresent()) {
        describe(term, number, inputs);
      }
    }
    Place place = loads.rows().get(0).place();
    Arrays.stream(forces)
        .forEach(force -> inputs[force] = admitted(force, Numbers.level(inputs[force]), id, place));
    if (!spec.duration().isEmpty()) {
      inputs[indexOf(spec.duration())] =
          combination.terms().stream()
              .mapToDouble(term -> term.factors().of(SHORTNESS))
              .max()
              .orElseThrow();
    }
    cases.add(id, inputs, place, place.line());
    cases.combineLast(combination);
  }

  private double admitted(int force, double sum, String id, Place place) {
    Field field = fields.get(force);
    if (!(sum < field.spec().min())) {
      return sum;
    }
    if (spec.relieved().contains(field.path())) {
      return field.spec().min();
    }
    throw new Refusal(
        place, "actions.reversed", id, detail.id(), field.path(), sum, field.spec().min());
  }

  /** Appends a row's items to their lists, and adds its forces to its action's own item. */
  private void addItems(
      Characteristic.Row row,
      Combination.Term term,
      int number,
      Map<String, Integer> lengths,
      double[] inputs) {
    Combines.Terms terms = spec.terms().orElse(null);
    for (Field list : apart) {
      String key = list.path();
      if (!list.isList()) {
        int own = slot(requireNonNull(terms).list(), number, key, row.place());
        double given = row.inputs()[indexOf(key)];
        inputs[own] =
            (Double.isNaN(inputs[own]) ? 0 : inputs[own])
                + (Double.isNaN(given) ? 0 : term.factor() * given);
        continue;
      }
      int keys = list.spec().fields().size();
      int first = indexOf(key + ".0");
      for (int item = first; item < first + list.spec().list() * (keys + 1); item += keys + 1) {
        if (IntStream.rangeClosed(item + 1, item + keys)
            .anyMatch(i -> !Double.isNaN(row.inputs()[i]))) {
          int at = lengths.merge(key, 1, Integer::sum) - 1;
          for (int i = item + 1; i <= item + keys; i++) {
            inputs[slot(key, at, fields.get(i).key(), row.place())] =
                fields.get(i).isLoad()
                    ? Numbers.level(term.factor() * row.inputs()[i])
                    : row.inputs()[i];
          }
          if (terms != null) {
            inputs[slot(key, at, terms.mark(), row.place())] = number + 1;
          }
        }
      }
    }
  }

  private void describe(Combination.Term term, int number, double[] inputs) {
    Combines.Terms terms = spec.terms().orElseThrow();
    terms
        .gets()
        .forEach(
            (key, symbol) ->
                inputs[slot(terms.list(), number, key, term.factors().action().written().place())] =
                    switch (symbol) {
                      case Combines.Terms.FACTOR -> term.factor();
                      case Combines.Terms.SERVICE -> term.service();
                      default -> term.factors().of(symbol);
                    });
  }

  private int slot(String list, int item, String key, Place place) {
    double room = fields.get(indexOf(list)).spec().list();
    if (item >= room) {
      throw new Refusal(
          place, "actions.tooManyItems", detail.id(), fields.get(indexOf(list)).label(), room);
    }
    return indexOf(list + "." + item + "." + key);
  }

  private int indexOf(String path) {
    Integer index = indexes.get(path);
    if (index == null) {
      throw new Refusal(detail.rules().kind().place(), "node.missing", "loads." + path);
    }
    return index;
  }
}
