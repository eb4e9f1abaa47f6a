package fi.pykala.separate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random continuous beam with one hole, under a permanent action G and an imposed one Q. Places
 * are the nodes of {@link Elements}.
 */
final class RandomFrame {
  private static final int STEP = Elements.STEP;
  private static final double BENDING = 10_500 * 75 * Math.pow(400, 3) / 12;
  private static final double SHEARING = 600 * 75 * 400 / 1.2;

  final int[] supports;
  final int hole;
  private final int[] spans;
  private final int left;
  private final int count;
  private final int post;
  private final int from;
  private final int to;
  private final int force;
  private final Elements elements;

  RandomFrame(int seed) {
    Random random = new Random(seed);
    spans = random.ints(1 + seed % 5, 25, 61).toArray();
    left = random.nextBoolean() ? 0 : 5 + random.nextInt(10);
    int right = random.nextBoolean() ? 0 : 5 + random.nextInt(10);
    supports =
        IntStream.rangeClosed(0, spans.length)
            .map(i -> left + Arrays.stream(spans).limit(i).sum())
            .toArray();
    count = supports[spans.length] + right;
    int bay = random.nextInt(spans.length);
    hole = supports[bay] + 8 + random.nextInt(spans[bay] - 15);
    post =
        random
            .ints(0, count + 1)
            .filter(node -> Math.abs(node - hole) > 1 && Arrays.binarySearch(supports, node) < 0)
            .findFirst()
            .orElseThrow();
    from = random.nextInt(count / 2);
    to = from + 1 + random.nextInt(count / 2);
    force = random.nextInt(13) - 4;
    elements = new Elements(count, supports, BENDING, SHEARING);
  }

  /** The beam as a case file has it. */
  String keys() {
    int right = count - supports[spans.length];
    String overhangs =
        (left == 0 ? "" : "left: " + left * STEP + ", ")
            + (right == 0 ? "" : "right: " + right * STEP);
    return "kind: kerto-beam, product: Kerto-Q, b: 75, h: 400, service_class: 1, support_length: 100, restraint: {top: 0, bottom: 0},"
        + " consequence_class: CC2, actions: {G: {type: permanent}, Q: {type: imposed, category: A}}, spans: "
        + Arrays.toString(Arrays.stream(spans).map(span -> span * STEP).toArray())
        + (overhangs.isEmpty() ? "" : ", overhangs: {" + overhangs + "}")
        + ", holes: [{at: %d, shape: round, d: 200}], characteristic: [{action: G, q: 0.5, lines: [{from: %d, to: %d, q: 1}]}, {action: Q, q: 2, points: [{at: %d, F: %d}]}]"
            .formatted(
                (hole - left) * STEP,
                (from - left) * STEP,
                (to - left) * STEP,
                (post - left) * STEP,
                force);
  }

  private int bayOf(int element) {
    return (int) Arrays.stream(supports).filter(node -> node <= element).count();
  }

  /** Every choice of bays, as a test of the elements that are loaded. */
  Stream<IntPredicate> byBays() {
    return IntStream.range(0, 1 << (spans.length + 2))
        .mapToObj(bits -> element -> (bits >> bayOf(element) & 1) == 1);
  }

  /** Those, and the ones that in the hole's own span end at its far edge. */
  Stream<IntPredicate> forTheHole() {
    List<IntPredicate> parts = List.of(i -> i <= hole, i -> i >= hole - 1);
    return Stream.concat(
        byBays(),
        byBays()
            .flatMap(
                bays ->
                    parts.stream()
                        .map(part -> i -> bayOf(i) == bayOf(hole) ? part.test(i) : bays.test(i))));
  }

  /** The beam with some factors on G and on Q, which stands on some elements. */
  Elements.Solved under(double permanent, double imposed, IntPredicate loaded) {
    return elements.under(
        IntStream.range(0, count)
            .mapToDouble(
                i ->
                    permanent * (i >= from && i < to ? 1.5 : 0.5)
                        + (loaded.test(i) ? 2 * imposed : 0))
            .toArray(),
        IntStream.rangeClosed(0, count)
            .mapToDouble(
                i -> i == post && loaded.test(Math.min(i, count - 1)) ? 1000 * force * imposed : 0)
            .toArray());
  }
}
