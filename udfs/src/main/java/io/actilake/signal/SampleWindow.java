package io.actilake.signal;

import java.util.Arrays;

/**
 * The stored samples of up to ten clock seconds. They stay the device's integers, since only their
 * sums are needed in g.
 */
public final class SampleWindow {
  public static final int LENGTH_S = 10;

  private final Scale scale;
  private final double[] sums = new double[3];
  private final double[] squares = new double[3];
  private SampleBlock samples = new SampleBlock(0);
  private double temperatureSumC;
  private int temperatures;

  /** The samples before this index belong to seconds that were kept. */
  private int kept;

  public SampleWindow(Scale scale) {
    this.scale = scale;
  }

  public void clear() {
    Arrays.fill(sums, 0);
    Arrays.fill(squares, 0);
    samples.count = 0;
    kept = 0;
    temperatureSumC = 0;
    temperatures = 0;
  }

  /** Adds samples to the second in hand. */
  public void add(SampleBlock block, int from, int to) {
    if (samples.count + to - from > samples.capacity()) {
      SampleBlock earlier = samples;
      samples = new SampleBlock(2 * (earlier.count + to - from));
      append(earlier, 0, earlier.count);
    }
    append(block, from, to);
  }

  public void dropSecond() {
    samples.count = kept;
  }

  /** Keeps the second in hand, unless it is one sample repeated, as fill for idle sleep is. */
  public void keepSecond() {
    if (samples.count == kept || isRepeated()) {
      dropSecond();
      return;
    }
    sumSecond(0, samples.x);
    sumSecond(1, samples.y);
    sumSecond(2, samples.z);
    if (!Float.isNaN(samples.temperatureC[kept])) {
      temperatureSumC += samples.temperatureC[kept];
      temperatures++;
    }
    kept = samples.count;
  }

  public int count() {
    return kept;
  }

  /** The samples without their times. */
  public SampleBlock samples() {
    return samples;
  }

  public Xyz meanG() {
    return scale.toG(new Xyz(sums[0] / kept, sums[1] / kept, sums[2] / kept));
  }

  public Xyz sdG() {
    Xyz perG = scale.countsPerG();
    return new Xyz(sd(0, perG.x()), sd(1, perG.y()), sd(2, perG.z()));
  }

  /** NaN if the device logs none. */
  public double temperatureC() {
    return temperatureSumC / temperatures;
  }

  private double sd(int axis, double countsPerG) {
    double mean = sums[axis] / kept;
    double variance = (squares[axis] / kept - mean * mean) * kept / (kept - 1);
    return Math.sqrt(Math.max(0, variance)) / Math.abs(countsPerG);
  }

  private void append(SampleBlock block, int from, int to) {
    System.arraycopy(block.x, from, samples.x, samples.count, to - from);
    System.arraycopy(block.y, from, samples.y, samples.count, to - from);
    System.arraycopy(block.z, from, samples.z, samples.count, to - from);
    System.arraycopy(block.temperatureC, from, samples.temperatureC, samples.count, to - from);
    samples.count += to - from;
  }

  private boolean isRepeated() {
    return samples.count - kept >= Sensor.FEWEST_REPEATS
        && isConstant(samples.x)
        && isConstant(samples.y)
        && isConstant(samples.z);
  }

  private boolean isConstant(int[] values) {
    return Arrays.equals(values, kept, samples.count - 1, values, kept + 1, samples.count);
  }

  private void sumSecond(int axis, int[] values) {
    long sum = 0;
    long sumOfSquares = 0;
    for (int i = kept, to = samples.count; i < to; i++) {
      long value = values[i];
      sum += value;
      sumOfSquares += value * value;
    }
    sums[axis] += (double) sum;
    squares[axis] += (double) sumOfSquares;
  }
}
