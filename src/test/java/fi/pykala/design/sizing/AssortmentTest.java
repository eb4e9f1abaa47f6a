package fi.pykala.design.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AssortmentTest {
  @Test
  void theChoiceIsThatOfTryingEverySet() {
    Random random = new Random(26);
    for (int job = 0; job < 300; job++) {
      int[] counts = random.ints(4 + random.nextInt(12), 1, 9).toArray();
      List<Design> designs = new ArrayList<>();
      for (int i = 0; i < 16; i++) {
        BitSet serves = new BitSet();
        double share = random.nextDouble();
        IntStream.range(0, counts.length)
            .filter(detail -> random.nextDouble() < share)
            .forEach(serves::set);
        designs.add(new Design("D" + i, 0, 5 + 40 * share * random.nextDouble(), serves));
      }
      int most = 1 + random.nextInt(5);
      double least = least(designs, designs, List.of(), counts, most);
      List<Design> kept = Design.unmatched(designs);
      Optional<List<Design>> start = Covering.of(kept, most);
      assertThat(start.isPresent()).isEqualTo(Double.isFinite(least));
      if (start.isPresent()) {
        Assortment assortment = new Assortment(kept, counts, most, start.get());
        if (job % 2 == 0) {
          assortment.improve();
        }
        assertThat(assortment.prove()).isTrue();
        assertThat(assortment.chosen()).hasSizeLessThanOrEqualTo(most);
        assertThat(massOf(designs, assortment.chosen(), counts)).isCloseTo(least, within(1e-5));
      }
    }
  }

  private static double least(
      List<Design> all, List<Design> open, List<Design> taken, int[] counts, int room) {
    double least = massOf(all, taken, counts);
    for (int i = 0; i < open.size() && room > 0; i++) {
      List<Design> more = Stream.concat(taken.stream(), Stream.of(open.get(i))).toList();
      least = Math.min(least, least(all, open.subList(i + 1, open.size()), more, counts, room - 1));
    }
    return least;
  }

  private static double massOf(List<Design> all, List<Design> taken, int[] counts) {
    double sum = 0;
    for (int detail = 0; detail < counts.length; detail++) {
      double lightest = Double.POSITIVE_INFINITY;
      for (Design design : taken) {
        lightest = design.serves().get(detail) ? Math.min(lightest, design.mass()) : lightest;
      }
      int own = detail;
      sum +=
          Double.isInfinite(lightest) && all.stream().noneMatch(design -> design.serves().get(own))
              ? 0
              : counts[detail] * lightest;
    }
    return sum;
  }
}
