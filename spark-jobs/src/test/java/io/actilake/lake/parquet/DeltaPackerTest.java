package io.actilake.lake.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesReader;
import org.junit.jupiter.api.Test;

/** Parquet's own decoder is the reference. */
class DeltaPackerTest {
  private static final int COUNT = 2300;

  @Test
  void deltasOfEveryWidthComeBack() throws IOException {
    Random random = new Random(1);
    DeltaPacker packer = new DeltaPacker();
    for (int bits = 0; bits < Long.SIZE; bits++) {
      for (long base : new long[] {0, 10_000, -70_000, Integer.MAX_VALUE, 1L << 32}) {
        long[] longs = new long[COUNT];
        for (int i = 1; i < COUNT; i++) {
          longs[i] =
              longs[i - 1]
                  + base
                  + (random.nextLong() & ((1L << (i % 100 < 40 ? bits / 2 : bits)) - 1));
        }
        int[] ints = Arrays.stream(longs).mapToInt(value -> (int) value).toArray();
        Bytes wide = new Bytes();
        Bytes narrow = new Bytes();

        packer.pack(longs, 0, COUNT, wide);
        packer.pack(ints, 0, COUNT, narrow);

        assertThat(LongStream.generate(reader(wide)::readLong).limit(COUNT).toArray())
            .isEqualTo(longs);
        assertThat(IntStream.generate(reader(narrow)::readInteger).limit(COUNT).toArray())
            .isEqualTo(ints);
      }
    }
  }

  private static DeltaBinaryPackingValuesReader reader(Bytes page) throws IOException {
    DeltaBinaryPackingValuesReader reader = new DeltaBinaryPackingValuesReader();
    reader.initFromPage(
        COUNT, ByteBufferInputStream.wrap(ByteBuffer.wrap(page.array, 0, page.size)));
    return reader;
  }
}
