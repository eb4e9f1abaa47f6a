package fi.pykala.input;

import static java.util.Objects.requireNonNullElse;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A detail's load cases, stored by column so that a million of them fit in little memory. */
public final class LoadCases {
  private final int width;
  private double[] values = new double[0];
  private String[] ids = new String[0];
  private Place[] places = new Place[0];
  private int[] lines = new int[0];
  private final BitSet given = new BitSet();
  private final BitSet doubtful = new BitSet();
  private int size;
  private @Nullable String[] tables = new String[0];
  private @Nullable Characteristic characteristic;
  private @Nullable Combination[] combinations = new Combination[0];

  /** No load cases yet, each to have this many inputs. */
  public LoadCases(int width) {
    this.width = width;
  }

  /**
   * Adds a load case. An input that was not given is NaN. The rows of one table share its place.
   */
  public void add(String id, double[] inputs, Place place, int line) {
    if (size == ids.length) {
      reserve(size + size / 2 + 2);
    }
    System.arraycopy(inputs, 0, values, size * width, width);
    for (int i = given.nextClearBit(0); i < width; i = given.nextClearBit(i + 1)) {
      given.set(i, !Double.isNaN(inputs[i]));
    }
    ids[size] = id;
    places[size] = place;
    lines[size++] = line;
  }

  /** The characteristic loads that some of these are made of, if the detail declares actions. */
  public Optional<Characteristic> characteristic() {
    return Optional.ofNullable(characteristic);
  }

  void declare(Characteristic loads) {
    characteristic = loads;
  }

  /** Says which load table the last load case came from. An empty name is none. */
  public void tableOfLast(String name) {
    if (!name.isEmpty()) {
      tables = tables.length < size ? Arrays.copyOf(tables, ids.length) : tables;
      tables[size - 1] = name;
    }
  }

  /** The name of the load table that a load case came from, or empty if it came from none. */
  public String table(int load) {
    return load < tables.length ? requireNonNullElse(tables[load], "") : "";
  }

  /** Whether any load case or characteristic row came from a table. */
  public boolean isTabled() {
    return tables.length > 0
        || (characteristic != null
            && characteristic.rows().stream().anyMatch(row -> !row.table().isEmpty()));
  }

  /** Whether one of the first so many load cases came from a table, and is exactly this one. */
  public boolean remembers(int among, String id, double[] inputs) {
    return IntStream.range(0, among)
        .anyMatch(
            load ->
                ids[load].equals(id)
                    && !table(load).isEmpty()
                    && Arrays.equals(values, load * width, (load + 1) * width, inputs, 0, width));
  }

  /** Says how the last load case was made. */
  public void combineLast(Combination combination) {
    if (combinations.length < size) {
      combinations = Arrays.copyOf(combinations, ids.length);
    }
    combinations[size - 1] = combination;
  }

  /** How a load case was made, unless it was given as it stands. */
  public Optional<Combination> combination(int load) {
    return Optional.ofNullable(load < combinations.length ? combinations[load] : null);
  }

  /** Whether any was made of characteristic loads. */
  public boolean isCombined() {
    return combinations.length > 0;
  }

  /** Marks the last load case as one that nobody has said to be a design load. */
  public void doubtLast() {
    doubtful.set(size - 1);
  }

  /** Whether a load case is so marked. It counts only if the detail does not hold it. */
  public boolean isDoubtful(int load) {
    return doubtful.get(load);
  }

  public boolean hasDoubtful() {
    return !doubtful.isEmpty();
  }

  /** Makes room for so many load cases in all. */
  public void reserve(int capacity) {
    if (capacity > ids.length) {
      values = Arrays.copyOf(values, capacity * width);
      ids = Arrays.copyOf(ids, capacity);
      places = Arrays.copyOf(places, capacity);
      lines = Arrays.copyOf(lines, capacity);
    }
  }

  public int size() {
    return size;
  }

  public String id(int load) {
    return ids[load];
  }

  /** An input of a load case as it was given, or NaN. */
  public double input(int load, int field) {
    return values[load * width + field];
  }

  /** Whether any load case gives an input, here or in a list that these were taken from. */
  public boolean gives(int field) {
    return given.get(field);
  }

  /** Where a load case was written. */
  public Place place(int load) {
    return places[load].key().isEmpty() ? places[load].atLine(lines[load]) : places[load];
  }

  /** Reports each id that is used twice. A doubtful load case gives way, and takes a number. */
  public void reportRepeats(String detail, Problems problems) {
    Map<String, Integer> seen = new HashMap<>(size * 2);
    for (int i = doubtful.nextClearBit(0); i < size; i = doubtful.nextClearBit(i + 1)) {
      Integer first = seen.putIfAbsent(ids[i], i);
      if (first != null) {
        boolean isRevised =
            !table(first).isEmpty() && !places[first].key().isEmpty() && places[i].key().isEmpty();
        problems.add(
            place(i),
            isRevised ? "load.revised" : "load.repeated",
            ids[i],
            detail,
            place(first).text());
      }
    }
    for (int i = doubtful.nextSetBit(0); i >= 0; i = doubtful.nextSetBit(i + 1)) {
      while (seen.putIfAbsent(ids[i], i) != null) {
        ids[i] += " #" + lines[i];
      }
    }
  }

  /** Adds one of another list's load cases. */
  public void addFrom(LoadCases other, int load) {
    given.or(other.given);
    add(
        other.ids[load],
        Arrays.copyOfRange(other.values, load * width, (load + 1) * width),
        other.places[load],
        other.lines[load]);
    doubtful.set(size - 1, other.isDoubtful(load));
    tableOfLast(other.table(load));
    characteristic = other.characteristic;
    other.combination(load).ifPresent(this::combineLast);
  }

  /** A list that later additions to this one do not change. */
  public LoadCases copy() {
    return where(load -> true);
  }

  /** Some of the load cases. */
  public LoadCases where(IntPredicate kept) {
    LoadCases copy = new LoadCases(width);
    IntStream.range(0, size).filter(kept).forEach(load -> copy.addFrom(this, load));
    return copy;
  }
}
