package fi.pykala.kinds.plate;

import fi.pykala.render.sketch.Measures;
import fi.pykala.render.sketch.Sketch;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a plate's parts and sides are drawn: about its centre, with L to the right and B upward.
 */
record PlateShape(Measures values, Build build) {
  /** What is drawn: bare anchors, a plate from a manual, or one whose studs the case describes. */
  enum Build {
    ANCHORS,
    PRODUCT,
    STUDDED
  }

  /** An edge farther than this many plate sides is drawn nearer, with a break in its dimension. */
  private static final double REACH = 2;

  private static final int MOST_ROWS = 20;

  double value(String symbol) {
    return values.value(symbol);
  }

  boolean has(String symbol) {
    return values.has(symbol);
  }

  /** Whether there is a plate, and not only anchors. */
  boolean isPlated() {
    return build != Build.ANCHORS;
  }

  /** Whether a side is a real edge, and neither far away nor halfway to a neighbour. */
  boolean isEdge(String side) {
    return has("c_" + side) && (!isPlated() || value("c_edge_" + side) == value("c_" + side));
  }

  /** The places of the anchors along an axis. */
  double[] rows(String axis) {
    double count =
        switch (build) {
          case ANCHORS -> 2;
          case PRODUCT -> axis.equals("L") ? value("n_rows") : 2;
          case STUDDED -> value("n_" + axis);
        };
    int rows = (int) Math.min(MOST_ROWS, count);
    return IntStream.range(0, rows)
        .mapToDouble(i -> half(axis) * (2.0 * i / Math.max(1, rows - 1) - 1))
        .distinct()
        .toArray();
  }

  /**
   * How far the concrete is drawn toward a side. It goes at least so far past the anchors, if it
   * can.
   */
  double extent(String side, double room) {
    String axis = side.substring(0, 1);
    return has("c_" + side)
        ? half(axis) + Math.min(value("c_" + side), Math.max(room, reach()))
        : Math.max(half(axis) + room, side(axis) / 2 + reach() / 7);
  }

  private double reach() {
    return REACH * Math.max(side("L"), side("B"));
  }

  double side(String axis) {
    return isPlated() ? value(axis) : 2 * half(axis) + value("h_ef");
  }

  double half(String axis) {
    return value("s_" + axis) / 2;
  }

  /** Whether there are shear bars that run along an axis. */
  boolean isBarred(String axis) {
    return isPlated() && has("n_v") && List.of(axis, "both").contains(values.word("along"));
  }

  /** Bars as a drawing names them, such as 4 T10. */
  String bars(Sketch sketch, String count, String diameter) {
    return sketch.show(value(count)) + " T" + sketch.show(value(diameter));
  }

  /**
   * The sides toward which the legs of shear bars along an axis are drawn: away from each sense
   * that the shear takes, or else where there is more room.
   */
  List<String> legsToward(String axis) {
    Set<String> senses = values.senses();
    List<String> sides =
        Stream.of("1", "2")
            .filter(side -> senses.contains((side.equals("1") ? "+" : "−") + axis))
            .map(side -> axis + side)
            .toList();
    double shear = values.orZero("V_" + axis);
    boolean isFirst = shear > 0 || (shear == 0 && extent(axis + "1", 0) > extent(axis + "2", 0));
    return sides.isEmpty() ? List.of(axis + (isFirst ? "1" : "2")) : sides;
  }

  /** Whether a product's bars have less straight room than they need, by the symbols of the two. */
  boolean isBent(String room, String needed) {
    return build == Build.PRODUCT && value(room) < value(needed);
  }

  boolean isLinked() {
    return isPlated() && has("n_t");
  }

  /** Whether the case describes the studs, and the result has this size of theirs. */
  boolean hasOfStuds(String symbol) {
    return build == Build.STUDDED && has(symbol);
  }
}
