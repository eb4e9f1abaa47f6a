package fi.pykala.design.table;

import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.design.sizing.ProductSwap;
import fi.pykala.input.CaseWriter;
import fi.pykala.input.Characteristic;
import fi.pykala.input.DetailCase;
import fi.pykala.input.DetailReader;
import fi.pykala.input.Marks;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The details that one detail's "vary" stands for. */
record Mixes(Node detail, List<Axis> axes) {
  static Mixes of(Node detail) {
    return new Mixes(detail.with(DetailReader.VARY, null).with(Marks.TYPE, null), Axis.of(detail));
  }

  String id() {
    return detail.get("id").text().strip();
  }

  /** How many there are. It may be more than could be made. */
  double count() {
    return axes.stream()
        .mapToDouble(axis -> axis.values().size())
        .reduce(1, (one, other) -> one * other);
  }

  /** For each of them, the index of each axis's value. */
  List<List<Integer>> every() {
    List<List<Integer>> mixes = List.of(List.of());
    for (Axis axis : axes) {
      mixes =
          mixes.stream()
              .flatMap(
                  mix ->
                      IntStream.range(0, axis.values().size())
                          .mapToObj(
                              value -> Stream.concat(mix.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return mixes;
  }

  /** One of them. Another product keeps the place of the one that the detail gives. */
  Node mixed(Checker checker, List<Integer> values) {
    Node mixed = detail;
    String chooser = new DetailReader(checker.book()).kindOf(detail).chosenBy();
    for (int i = 0; i < axes.size(); i++) {
      if (axes.get(i).path().equals(chooser) && !detail.get(chooser).isEmpty()) {
        mixed = ProductSwap.to(checker, mixed, axes.get(i).values().get(values.get(i)));
      }
    }
    for (int i = 0; i < axes.size(); i++) {
      mixed = axes.get(i).put(mixed, values.get(i));
    }
    return mixed;
  }

  /** The same detail with the loads that it has once its tables have been read. */
  Mixes loadedAs(DetailCase read) {
    Node whole = CaseWriter.whole(read);
    return new Mixes(
        detail
            .with("loads", whole.entries().get("loads"))
            .with(Characteristic.KEY, whole.entries().get(Characteristic.KEY)),
        axes);
  }

  /** The first of them, with its load cases as they were written. */
  Node first(Checker checker) {
    List<Axis> own =
        axes.stream().filter(axis -> !axis.isOfLoads() || detail.get("loads").isEmpty()).toList();
    return new Mixes(detail, own).mixed(checker, Collections.nCopies(own.size(), 0));
  }
}
