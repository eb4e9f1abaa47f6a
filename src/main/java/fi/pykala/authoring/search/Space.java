package fi.pykala.authoring.search;

import fi.pykala.base.text.Numbers;
import fi.pykala.input.FieldReader;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Input;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The details of one kind that a search can make, from some seeds and the kind's description. */
public final class Space {
  private static final double[] SPREADS = {0.05, 0.2, 0.5, 1.2};

  private final List<Dial> dials = new ArrayList<>();
  private final List<Specimen> seeds;
  private final Random random;

  /** For each input, what the seeds have there and the ends of its range. */
  private final Map<String, List<String>> known = new HashMap<>();

  /** The details that any version of a rule set takes. With no seeds it makes some up. */
  public Space(List<RuleSet> versions, List<Specimen> given, Random random) {
    this.random = random;
    Map<String, Dial> byPath = new LinkedHashMap<>();
    Map<String, Set<String>> values = new HashMap<>();
    for (Dial dial : versions.stream().flatMap(rules -> Dial.of(rules).stream()).toList()) {
      byPath.putIfAbsent(dial.path(), dial);
      Set<String> own = values.computeIfAbsent(dial.pattern(), unused -> new LinkedHashSet<>());
      own.addAll(dial.words());
      if (dial.isNumeric()) {
        given.stream().map(seed -> seed.text(dial.path())).forEach(own::add);
        own.addAll(endsOf(dial.field().spec()));
      }
      own.remove("");
    }
    dials.addAll(byPath.values());
    values.forEach((pattern, own) -> known.put(pattern, List.copyOf(own)));
    seeds = new ArrayList<>(given);
    if (seeds.isEmpty()) {
      Specimen bare = Specimen.bare(versions.get(0).kind().id());
      seeds.addAll(Stream.generate(() -> completed(bare)).limit(100).toList());
    }
  }

  private static List<String> endsOf(Input range) {
    return DoubleStream.of(range.min(), range.max(), range.above() + 1)
        .filter(Double::isFinite)
        .mapToObj(Numbers::exact)
        .toList();
  }

  public List<Dial> dials() {
    return dials;
  }

  public List<Specimen> seeds() {
    return seeds;
  }

  public Random random() {
    return random;
  }

  /** What most seeds have for an input, or empty. */
  String usual(Dial dial) {
    return seeds.stream()
        .map(seed -> seed.text(dial.path()))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  /** One of some things, at random. */
  public <T> T any(List<T> things) {
    return things.get(random.nextInt(things.size()));
  }

  /** The paths of the forces that act on a specimen. */
  public List<String> forcesIn(Specimen specimen) {
    return pathsIn(
        specimen, dial -> dial.path().startsWith(Specimen.LOAD) && dial.field().isLoad());
  }

  private List<String> pathsIn(Specimen specimen, Predicate<Dial> wanted) {
    return dials.stream()
        .filter(dial -> dial.isNumeric() && specimen.has(dial.path()) && wanted.test(dial))
        .map(Dial::path)
        .toList();
  }

  /** A specimen with a few random changes. The first of some inputs are the likeliest to change. */
  public Specimen varied(Specimen specimen, List<Dial> likely) {
    Specimen changed = specimen;
    do {
      int way = random.nextInt(20);
      if (way == 0) {
        changed = rescaled(changed, forcesIn(changed));
      } else if (way == 1) {
        changed = rescaled(changed, pathsIn(changed, this::isSomeLength));
      } else if (way == 2) {
        String path = any(dials).path();
        changed = completed(changed.copying(path, any(seeds), path));
      } else {
        changed = turned(changed, pick(way < 8 || likely.isEmpty() ? dials : likely, changed));
      }
    } while (random.nextInt(5) < 2);
    return changed;
  }

  // Lengths that a table lists, such as diameters, mostly stay as they are.
  private boolean isSomeLength(Dial dial) {
    return dial.field().unit().equals("mm") && !dial.path().endsWith("diameter");
  }

  private Specimen rescaled(Specimen specimen, List<String> paths) {
    double factor = factor();
    Specimen changed = specimen;
    for (String path : paths) {
      changed = changed.with(path, Digits.rounded(specimen.number(path) * factor, 3));
    }
    return changed;
  }

  /** One of some inputs: more often an early one, and one that the specimen has. */
  public Dial pick(List<Dial> among, Specimen specimen) {
    while (true) {
      double skew = among.equals(dials) ? 1 : random.nextDouble();
      Dial dial = among.get((int) (among.size() * skew * random.nextDouble()));
      if (specimen.has(dial.path()) || random.nextInt(3) == 0) {
        return dial;
      }
    }
  }

  /** A specimen with one input given, changed or left out. */
  public Specimen turned(Specimen specimen, Dial dial) {
    if (!specimen.has(dial.path())) {
      return given(specimen, dial);
    }
    if (!dial.required() && random.nextInt(dial.isGroup() ? 2 : 6) == 0) {
      return specimen.without(dial.path());
    }
    if (!dial.isNumeric() || random.nextInt(4) == 0) {
      return given(specimen, dial);
    }
    double old = specimen.number(dial.path());
    if (dial.isWhole() && random.nextBoolean()) {
      return specimen.with(dial.path(), old + (random.nextBoolean() ? 1 : -1));
    }
    if (new FieldReader(dial.field()).admits(-old) && random.nextInt(5) == 0) {
      return specimen.with(dial.path(), -old);
    }
    double next = Digits.rounded((old == 0 ? 10 : old) * factor(), 2 + random.nextInt(2));
    return specimen.with(dial.path(), dial.isWhole() ? Math.rint(next) : next);
  }

  /** A specimen with a fresh value for an input, and with whatever that needs beside it. */
  public Specimen given(Specimen specimen, Dial dial) {
    Specimen host = specimen;
    for (Dial group : dials) {
      if (group.path().equals(dial.group()) && !specimen.has(group.path())) {
        host = given(specimen, group);
      }
    }
    if (dial.isGroup() && (dial.words().isEmpty() || random.nextBoolean())) {
      return completed(withGroup(host, dial));
    }
    return completed(host.with(placeFor(dial, host), fresh(dial)));
  }

  // A list has no holes, so an item goes to the first free place.
  private static String placeFor(Dial dial, Specimen specimen) {
    for (int item = 0; item < dial.field().item(); item++) {
      String earlier = dial.pattern().replace("*", Integer.toString(item));
      if (!specimen.has(earlier.replaceFirst("(\\.\\d++).*", "$1"))) {
        return earlier;
      }
    }
    return dial.path();
  }

  private Specimen withGroup(Specimen specimen, Dial group) {
    String first = group.pattern().replace('*', '0');
    List<Specimen> having = seeds.stream().filter(seed -> seed.has(first)).toList();
    String path = placeFor(group, specimen);
    return having.isEmpty()
        ? specimen.with(path, Specimen.EMPTY)
        : specimen.copying(path, any(having), first);
  }

  private Specimen completed(Specimen specimen) {
    Specimen whole = specimen;
    for (Dial dial : dials) {
      if (dial.required()
          && !whole.has(dial.path())
          && (dial.group().isEmpty() || isOpen(whole, dial.group()))) {
        whole = whole.with(dial.path(), dial.isGroup() ? Specimen.EMPTY : fresh(dial));
      }
    }
    return whole;
  }

  // A group may also be given as one word, and then has no keys.
  private static boolean isOpen(Specimen specimen, String group) {
    return specimen.has(group) && List.of("", Specimen.EMPTY).contains(specimen.text(group));
  }

  private String fresh(Dial dial) {
    List<String> values = known.getOrDefault(dial.pattern(), List.of());
    if (!dial.isNumeric() || random.nextInt(Math.min(8, values.size() + 1)) > 0) {
      return any(values);
    }
    double value = Digits.rounded(Math.pow(10, 3.5 * random.nextDouble()), 2);
    return Numbers.exact(dial.isWhole() ? Math.ceil(Math.sqrt(value)) : value);
  }

  /** A factor that is mostly near 1. */
  public double factor() {
    return Math.exp(random.nextGaussian() * SPREADS[random.nextInt(SPREADS.length)]);
  }
}
