package io.actilake.stats.agreement;

import io.actilake.stats.Comoments;
import io.actilake.stats.Moments;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A batch of pairs, counted by quantile group of each variable. A group stands for its median.
 * Equal values stay together, and unequal ones share a group only up to 1/K of the batch, for K
 * groups. A variable with at most K distinct values loses nothing.
 *
 * <p>However batches are pooled, grouping moves a value's rank by at most 1/K of the pooled sample
 * on average: 1/2K from its own move and 1/2K from those of the others. Without ties, Spearman's
 * rho is 12 times the covariance of those shares, so it moves by at most 12/K. Reaching that needs
 * every move to lean one way; on smooth data the moves cancel and the error is of order 1/K².
 */
record RankTable(Margin x, Margin y, SparseCounts cells) implements Serializable {
  /** The groups of one variable, in rising order. */
  record Margin(double[] values, int[] counts) implements Serializable {
    private void write(DataOutput out) throws IOException {
      out.writeInt(values.length);
      for (int i = 0; i < values.length; i++) {
        out.writeDouble(values[i]);
        out.writeInt(counts[i]);
      }
    }

    private static Margin read(DataInput in) throws IOException {
      int size = in.readInt();
      Margin margin = new Margin(new double[size], new int[size]);
      for (int i = 0; i < size; i++) {
        margin.values[i] = in.readDouble();
        margin.counts[i] = in.readInt();
      }
      return margin;
    }
  }

  static RankTable of(double[] xs, double[] ys, int groups) {
    int[] rows = new int[xs.length];
    int[] columns = new int[ys.length];
    Margin x = group(xs, groups, rows);
    Margin y = group(ys, groups, columns);
    long[] cells = new long[xs.length];
    Arrays.setAll(cells, i -> (long) rows[i] * y.values.length + columns[i]);
    return new RankTable(x, y, SparseCounts.of(cells));
  }

  /** Also fills in the group of each value. */
  private static Margin group(double[] values, int groups, int[] groupOf) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int[] ends = new int[sorted.length];
    int distinct = 0;
    for (int i = 1; i <= sorted.length; i++) {
      if (i == sorted.length || sorted[i] != sorted[i - 1]) {
        ends[distinct++] = i;
      }
    }
    int capacity = distinct <= groups ? 1 : sorted.length / groups;
    int size = 0;
    for (int i = 0, start = 0; i < distinct; i++) {
      if (i + 1 == distinct || ends[i + 1] - start > capacity) {
        start = ends[i];
        ends[size++] = start;
      }
    }
    Margin margin = new Margin(new double[size], new int[size]);
    double[] greatest = new double[size];
    for (int i = 0, start = 0; i < size; start = ends[i++]) {
      margin.counts[i] = ends[i] - start;
      margin.values[i] = sorted[(start + ends[i]) >>> 1];
      greatest[i] = sorted[ends[i] - 1];
    }
    for (int i = 0; i < values.length; i++) {
      int found = Arrays.binarySearch(greatest, values[i]);
      groupOf[i] = found >= 0 ? found : -found - 1;
    }
    return margin;
  }

  /** The co-moments of the pairs, with each group at the given rank. */
  Comoments atRanks(double[] xRanks, double[] yRanks) {
    Moments xMoments = moments(xRanks, x.counts);
    Moments yMoments = moments(yRanks, y.counts);
    double xMean = xMoments.mean();
    double yMean = yMoments.mean();
    double products = 0;
    int row = 0;
    long rowStart = 0;
    for (SparseCounts.Cursor cell = cells.cursor(); cell.next(); ) {
      for (; cell.index() - rowStart >= yRanks.length; rowStart += yRanks.length) {
        row++;
      }
      products +=
          cell.count() * (xRanks[row] - xMean) * (yRanks[(int) (cell.index() - rowStart)] - yMean);
    }
    return new Comoments(xMoments, yMoments, products);
  }

  private static Moments moments(double[] ranks, int[] counts) {
    Moments moments = new Moments();
    for (int i = 0; i < ranks.length; i++) {
      moments.merge(new Moments(counts[i], ranks[i], 0));
    }
    return moments;
  }

  void write(DataOutput out) throws IOException {
    x.write(out);
    y.write(out);
    cells.write(out);
  }

  static RankTable read(DataInput in) throws IOException {
    return new RankTable(Margin.read(in), Margin.read(in), SparseCounts.read(in));
  }
}
