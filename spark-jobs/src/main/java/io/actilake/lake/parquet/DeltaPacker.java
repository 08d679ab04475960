package io.actilake.lake.parquet;

import java.util.Arrays;

/**
 * Parquet's DELTA_BINARY_PACKED encoding, from whole arrays. The library's encoder takes one value
 * a call, and was over half the cost of a run.
 *
 * <pre>
 * page:  block size, miniblocks per block, count, first value, blocks
 * block: least delta, a bit width per miniblock, the miniblocks of (delta − least delta)
 * </pre>
 */
final class DeltaPacker {
  private static final int MINIBLOCK = 32;
  private static final int MINIBLOCKS = 4;
  private static final int BLOCK = MINIBLOCK * MINIBLOCKS;
  private static final int MOST_BLOCK_BYTES = 16 + BLOCK * Long.BYTES;

  /** Enough values for vector instructions to pay, and few enough to stay in the cache. */
  private static final int STRETCH = 16 * BLOCK;

  private final int[] deltas = new int[STRETCH];
  private final int[] earlier = new int[STRETCH];
  private final int[] greatest = new int[MINIBLOCKS];

  void pack(int[] values, int from, int to, Bytes out) {
    start(to - from, values[from], out);
    for (int at = from + 1; at < to; at += STRETCH) {
      int count = Math.min(STRETCH, to - at);
      // The JIT vectorises a loop only if all its arrays share one index.
      System.arraycopy(values, at, deltas, 0, count);
      System.arraycopy(values, at - 1, earlier, 0, count);
      subtract(deltas, earlier, count);
      for (int block = 0; block < count; block += BLOCK) {
        packBlock(block, Math.min(BLOCK, count - block), out);
      }
    }
  }

  void pack(long[] values, int from, int to, Bytes out) {
    start(to - from, values[from], out);
    for (int at = from + 1; at < to; at += BLOCK) {
      int count = Math.min(BLOCK, to - at);
      if (packIfSteady(values, at, count, out)) {
        continue;
      }
      if (narrowDeltas(values, at, count)) {
        packBlock(0, count, out);
      } else {
        packWhole(values, at, count, out);
      }
    }
  }

  private static void start(int count, long first, Bytes out) {
    out.makeRoom(MOST_BLOCK_BYTES);
    out.putVarint(BLOCK);
    out.putVarint(MINIBLOCKS);
    out.putVarint(count);
    out.putZigZag(first);
  }

  // Wraps round at 32 bits, as the reader's sum does.
  private static void subtract(int[] values, int[] less, int count) {
    for (int i = 0; i < count; i++) {
      values[i] -= less[i];
    }
  }

  /** The times of a steady clock take one comparison each, and a block of them only its header. */
  private static boolean packIfSteady(long[] values, int at, int count, Bytes out) {
    long step = values[at] - values[at - 1];
    for (int i = at + 1; i < at + count; i++) {
      if (values[i] - values[i - 1] != step) {
        return false;
      }
    }
    startBlock(step, out);
    return true;
  }

  /** Whether the values rise, in steps that fit an int. Times do, except over a long gap. */
  private boolean narrowDeltas(long[] values, int at, int count) {
    long bits = 0;
    long last = values[at - 1];
    for (int i = 0; i < count; i++) {
      long delta = values[at + i] - last;
      last = values[at + i];
      deltas[i] = (int) delta;
      bits |= delta;
    }
    return bits >>> (Integer.SIZE - 1) == 0;
  }

  /** Returns where the widths go. They are 0 so far. */
  private static int startBlock(long least, Bytes out) {
    out.makeRoom(MOST_BLOCK_BYTES);
    out.putZigZag(least);
    out.put(0, MINIBLOCKS);
    return out.size - MINIBLOCKS;
  }

  private void packBlock(int at, int count, Bytes out) {
    Arrays.fill(deltas, at + count, at + BLOCK, deltas[at + count - 1]);
    int least = Integer.MAX_VALUE;
    for (int mini = 0; mini < MINIBLOCKS; mini++) {
      least = Math.min(least, survey(at + mini * MINIBLOCK, mini));
    }
    int widthsAt = startBlock(least, out);
    for (int mini = 0; mini * MINIBLOCK < count; mini++) {
      int width = Integer.SIZE - Integer.numberOfLeadingZeros(greatest[mini] - least);
      if (width > Byte.SIZE) {
        packWide(at + mini * MINIBLOCK, least, width, out);
      } else {
        packNarrow(at + mini * MINIBLOCK, least, width, out);
      }
      out.array[widthsAt + mini] = (byte) width;
    }
  }

  /**
   * Notes a miniblock's greatest delta, and returns its least. Here and below the steps are written
   * out, since a loop of so few costs more to enter than to run.
   */
  private int survey(int from, int mini) {
    int[] d = deltas;
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (int k = 0; k < MINIBLOCK / Byte.SIZE; k++) {
      int i = from + k * Byte.SIZE;
      least = Math.min(least, Math.min(leastOfFour(d, i), leastOfFour(d, i + 4)));
      most = Math.max(most, Math.max(mostOfFour(d, i), mostOfFour(d, i + 4)));
    }
    greatest[mini] = most;
    return least;
  }

  private static int leastOfFour(int[] d, int i) {
    return Math.min(Math.min(d[i], d[i + 1]), Math.min(d[i + 2], d[i + 3]));
  }

  private static int mostOfFour(int[] d, int i) {
    return Math.max(Math.max(d[i], d[i + 1]), Math.max(d[i + 2], d[i + 3]));
  }

  // Eight values of up to eight bits fill whole bytes of one word.
  private void packNarrow(int from, long least, int width, Bytes out) {
    long radix = 1L << width;
    long square = radix * radix;
    long fourth = square * square;
    long leasts = least * (1 + radix) * (1 + square) * (1 + fourth);
    for (int k = 0; k < MINIBLOCK / Byte.SIZE; k++) {
      int i = from + k * Byte.SIZE;
      out.put(four(deltas, i, radix) + fourth * four(deltas, i + 4, radix) - leasts, width);
    }
  }

  private static long four(int[] d, int i, long radix) {
    return d[i] + radix * (d[i + 1] + radix * (d[i + 2] + radix * d[i + 3]));
  }

  private void packWide(int from, long least, int width, Bytes out) {
    long word = 0;
    int bits = 0;
    for (int i = from; i < from + MINIBLOCK; i++) {
      word |= (deltas[i] - least) << bits;
      bits += width;
      out.put(word, bits >>> 3);
      word >>>= bits & ~7;
      bits &= 7;
    }
  }

  private static void packWhole(long[] values, int at, int count, Bytes out) {
    long least = Long.MAX_VALUE;
    for (int i = at; i < at + count; i++) {
      least = Math.min(least, values[i] - values[i - 1]);
    }
    int widthsAt = startBlock(least, out);
    for (int i = 0; i < count || i % MINIBLOCK != 0; i++) {
      out.array[widthsAt + i / MINIBLOCK] = Long.SIZE;
      out.put(i < count ? values[at + i] - values[at + i - 1] - least : 0, Long.BYTES);
    }
  }
}
