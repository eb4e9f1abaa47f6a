package fi.pykala.base.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void roundingIsThatOfTheExactDigitsAlsoHalfway() {
    Random random = new Random(18);
    for (int i = 0; i < 50_000; i++) {
      BigDecimal exact =
          BigDecimal.valueOf(random.nextInt(200_001) - 100_000, 2 + random.nextInt(8));
      int digits = exact.abs().compareTo(BigDecimal.ONE) < 0 ? 3 : 4;
      assertThat(Numbers.show(exact.doubleValue(), Lang.EN))
          .isEqualTo(
              exact
                  .round(new MathContext(digits, RoundingMode.HALF_UP))
                  .stripTrailingZeros()
                  .toPlainString());
      assertThat(Numbers.fixed(exact.doubleValue(), 3, Lang.EN))
          .isEqualTo(exact.setScale(3, RoundingMode.HALF_UP).toPlainString());
      assertThat(Numbers.fixed(exact.doubleValue(), i % 5, Lang.FI))
          .isEqualTo(exact.setScale(i % 5, RoundingMode.HALF_UP).toPlainString().replace('.', ','));
    }
  }
}
