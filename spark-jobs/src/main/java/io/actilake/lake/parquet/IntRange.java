package io.actilake.lake.parquet;

import java.util.Arrays;

/**
 * The least and greatest of many ints. Each lane keeps extremes of its own, since the JIT
 * vectorises that and neither a running minimum nor {@code Math.min}.
 */
final class IntRange {
  private static final int LANES = 1024;

  private final int[] stretch = new int[LANES];
  private final int[] lows = new int[LANES];
  private final int[] highs = new int[LANES];
  private int least;
  private int greatest;

  /** Looks at the first values, of which there is at least one. */
  void of(int[] values, int count) {
    int lanes = Math.min(LANES, count);
    Arrays.fill(lows, 0, lanes, values[0]);
    Arrays.fill(highs, 0, lanes, values[0]);
    for (int at = 0; at < count; at += LANES) {
      int length = Math.min(LANES, count - at);
      System.arraycopy(values, at, stretch, 0, length);
      lower(lows, stretch, length);
      raise(highs, stretch, length);
    }
    least = values[0];
    greatest = values[0];
    for (int i = 0; i < lanes; i++) {
      least = Math.min(least, lows[i]);
      greatest = Math.max(greatest, highs[i]);
    }
  }

  int least() {
    return least;
  }

  int greatest() {
    return greatest;
  }

  private static void lower(int[] lows, int[] values, int count) {
    for (int i = 0; i < count; i++) {
      lows[i] ^= (lows[i] ^ values[i]) & isLess(values[i], lows[i]);
    }
  }

  private static void raise(int[] highs, int[] values, int count) {
    for (int i = 0; i < count; i++) {
      highs[i] ^= (highs[i] ^ values[i]) & isLess(highs[i], values[i]);
    }
  }

  /** All ones or none. It is the sign of half the difference, which cannot overflow. */
  private static int isLess(int a, int b) {
    return (((a ^ b) >> 1) - (~a & b)) >> 31;
  }
}
