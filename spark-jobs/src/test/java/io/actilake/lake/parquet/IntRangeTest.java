package io.actilake.lake.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The JDK's own summary is the reference. */
class IntRangeTest {
  @Test
  void extremesOfAnySizeAreFoundAndLaterValuesAreNotSeen() {
    Random random = new Random(1);
    IntRange range = new IntRange();
    for (int shift = 0; shift < Integer.SIZE; shift++) {
      int bitsLost = shift;
      int[] values = random.ints(4000).map(value -> value >> bitsLost).toArray();
      for (int count : new int[] {1, 2, 1023, 1024, 1025, 3500}) {
        IntSummaryStatistics expected = Arrays.stream(values, 0, count).summaryStatistics();
        range.of(values, count);
        assertThat(range.least()).isEqualTo(expected.getMin());
        assertThat(range.greatest()).isEqualTo(expected.getMax());
      }
    }
  }
}
