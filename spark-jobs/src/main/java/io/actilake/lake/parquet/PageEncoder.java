package io.actilake.lake.parquet;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.schema.PrimitiveType;

/**
 * Turns a column of a batch into one data page: which rows are null, then the other rows' values.
 */
final class PageEncoder {
  /** Its bytes stay valid until the next page is encoded. */
  record Page(Bytes bytes, int rows, Encoding encoding, Statistics<?> statistics) {}

  private final DeltaPacker deltas = new DeltaPacker();
  private final IntRange range = new IntRange();
  private final Bytes page = new Bytes();
  private final Bytes levels = new Bytes();
  private final Bytes body = new Bytes();

  Page encode(ChunkWriter chunk, Values values, int rows) {
    PrimitiveType type = chunk.storedType();
    Statistics<?> statistics = Statistics.createStats(type);
    levels.size = 0;
    body.size = 0;
    Encoding encoding = Encoding.DELTA_BINARY_PACKED;
    if (values instanceof Values.Ints ints) {
      encodeInts(ints.values(), rows, statistics);
    } else if (values instanceof Values.Longs longs) {
      encodeLongs(longs.values(), rows, statistics);
    } else if (values instanceof Values.Doubles doubles) {
      encoding = Encoding.PLAIN;
      encodeDoubles(doubles.values(), rows, statistics);
    } else {
      encoding = encodeRuns(chunk, (Values.Runs) values, statistics);
    }
    page.size = 0;
    page.put(levels.size, Integer.BYTES);
    page.putAll(levels.array, levels.size);
    page.putAll(body.array, body.size);
    return new Page(page, rows, encoding, statistics);
  }

  private void encodeInts(int[] values, int rows, Statistics<?> statistics) {
    range.of(values, rows);
    statistics.updateStats(range.least());
    statistics.updateStats(range.greatest());
    levels.putRun(rows, 1, 1);
    deltas.pack(values, 0, rows, body);
  }

  private void encodeLongs(long[] values, int rows, Statistics<?> statistics) {
    long least = values[0];
    long most = values[0];
    for (int i = 1; i < rows; i++) {
      if (values[i] > most) {
        most = values[i];
      } else if (values[i] < least) {
        least = values[i];
      }
    }
    statistics.updateStats(least);
    statistics.updateStats(most);
    levels.putRun(rows, 1, 1);
    deltas.pack(values, 0, rows, body);
  }

  private void encodeDoubles(double[] values, int rows, Statistics<?> statistics) {
    body.makeRoom(rows * Double.BYTES);
    for (int from = 0, to = 0; from < rows; from = to) {
      boolean missing = Double.isNaN(values[from]);
      for (; to < rows && Double.isNaN(values[to]) == missing; to++) {
        if (!missing) {
          body.put(Double.doubleToRawLongBits(values[to]), Double.BYTES);
          statistics.updateStats(values[to]);
        }
      }
      levels.putRun(to - from, missing ? 0 : 1, 1);
      statistics.incrementNumNulls(missing ? to - from : 0);
    }
  }

  private Encoding encodeRuns(ChunkWriter chunk, Values.Runs runs, Statistics<?> statistics) {
    int[] lengths = new int[runs.ends().size()];
    int[] codes = new int[lengths.length];
    int kept = 0;
    int from = 0;
    int presentRows = 0;
    for (int run = 0; run < lengths.length; run++) {
      int length = runs.ends().get(run) - from;
      from += length;
      Object value = runs.values().get(run);
      if (value == null) {
        putPresent(presentRows);
        presentRows = 0;
        levels.putRun(length, 0, 1);
        statistics.incrementNumNulls(length);
      } else {
        presentRows += length;
        lengths[kept] = length;
        codes[kept++] = chunk.code(value, statistics);
      }
    }
    putPresent(presentRows);
    if (chunk.isBoolean()) {
      putBits(lengths, codes, kept);
      return Encoding.PLAIN;
    }
    int width =
        Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, chunk.dictionarySize() - 1));
    body.put(width, 1);
    for (int run = 0; run < kept; run++) {
      body.putRun(lengths[run], codes[run], width);
    }
    return Encoding.RLE_DICTIONARY;
  }

  private void putPresent(int rows) {
    if (rows > 0) {
      levels.putRun(rows, 1, 1);
    }
  }

  private void putBits(int[] lengths, int[] codes, int runs) {
    BitSet bits = new BitSet();
    int count = 0;
    for (int run = 0; run < runs; run++) {
      bits.set(count, count + lengths[run], codes[run] == 1);
      count += lengths[run];
    }
    int bytes = (count + 7) / 8;
    body.putAll(Arrays.copyOf(bits.toByteArray(), bytes), bytes);
  }
}
