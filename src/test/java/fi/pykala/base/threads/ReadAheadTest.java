package fi.pykala.base.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
  private final List<Integer> seen = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 499, 500, 501, 20_000})
  void everyItemComesInItsOrderAndAFailureAfterThem(int count) {
    List<Integer> items = IntStream.range(0, count).boxed().toList();
    ReadAhead.<Integer>visit(visitor -> items.forEach(visitor::test), seen::add);
    assertThat(seen).isEqualTo(items);

    seen.clear();
    RuntimeException failure = new IllegalStateException("cut short");
    assertThatThrownBy(
            () ->
                ReadAhead.<Integer>visit(
                    visitor -> {
                      items.forEach(visitor::test);
                      throw failure;
                    },
                    seen::add))
        .isSameAs(failure);
    assertThat(seen).isEqualTo(items);
  }

  @Test
  void aVisitorThatStopsAlsoStopsAnEndlessSource() {
    CompletableFuture<Integer> read = new CompletableFuture<>();
    ReadAhead.<Integer>visit(
        visitor -> {
          int next = 0;
          while (visitor.test(next)) {
            next++;
          }
          read.complete(next);
        },
        item -> seen.add(item) && item < 2);
    assertThat(seen).containsExactly(0, 1, 2);
    assertThat(read.join()).isLessThan(10_000);
  }
}
