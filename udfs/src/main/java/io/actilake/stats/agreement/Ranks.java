package io.actilake.stats.agreement;

import io.actilake.stats.Comoments;
import io.actilake.stats.agreement.RankTable.Margin;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/**
 * Ranks the pairs of several participants together. Ties share their mean rank. Everyone's values
 * are sorted once, so that ranking each stratum of them is only a count.
 */
final class Ranks {
  /** A table, with the places of its groups among everyone's distinct values. */
  private record Placed(RankTable table, int[] x, int[] y) {
    Placed(RankTable table) {
      this(table, new int[table.x().values().length], new int[table.y().values().length]);
    }
  }

  private final boolean allRanked;
  private final double[] distinctX;
  private final double[] distinctY;
  private final IdentityHashMap<PairSummary, Placed[]> placed;

  // It keeps to the order in which the summaries were made, which is their order in memory too.
  Ranks(Collection<PairSummary> everyone) {
    placed = new IdentityHashMap<>(everyone.size());
    allRanked = everyone.stream().allMatch(pairs -> pairs.ranks != null);
    List<Placed> all = new ArrayList<>();
    for (PairSummary each : everyone) {
      placed.computeIfAbsent(
          each,
          pairs -> {
            List<RankTable> tables = pairs.ranks == null ? List.of() : pairs.ranks.tables();
            Placed[] own = new Placed[tables.size()];
            Arrays.setAll(own, i -> new Placed(tables.get(i)));
            Collections.addAll(all, own);
            return own;
          });
    }
    distinctX = distinctValues(all, RankTable::x);
    distinctY = distinctValues(all, RankTable::y);
    for (Placed each : all) {
      place(each.table.x(), distinctX, each.x);
      place(each.table.y(), distinctY, each.y);
    }
  }

  boolean areAllRanked() {
    return allRanked;
  }

  /**
   * The co-moments of each one's ranks among these. Merged, their correlation is Spearman's rho.
   */
  List<Comoments> byParticipant(List<PairSummary> participants) {
    List<Placed[]> tables = participants.stream().map(placed::get).toList();
    long[] xCounts = new long[distinctX.length];
    long[] yCounts = new long[distinctY.length];
    for (Placed[] own : tables) {
      for (Placed each : own) {
        count(each.table.x(), each.x, xCounts);
        count(each.table.y(), each.y, yCounts);
      }
    }
    double[] xRanks = midRanks(xCounts);
    double[] yRanks = midRanks(yCounts);
    List<Comoments> all = new ArrayList<>();
    for (Placed[] own : tables) {
      Comoments ranks = new Comoments();
      for (Placed each : own) {
        ranks.merge(each.table.atRanks(at(each.x, xRanks), at(each.y, yRanks)));
      }
      all.add(ranks);
    }
    return all;
  }

  private static void place(Margin margin, double[] distinct, int[] places) {
    for (int i = 0, from = 0; i < places.length; from = places[i++]) {
      places[i] = Arrays.binarySearch(distinct, from, distinct.length, margin.values()[i]);
    }
  }

  private static void count(Margin margin, int[] places, long[] counts) {
    for (int i = 0; i < places.length; i++) {
      counts[places[i]] += margin.counts()[i];
    }
  }

  private static double[] at(int[] places, double[] ranks) {
    double[] own = new double[places.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = ranks[places[i]];
    }
    return own;
  }

  private static double[] distinctValues(List<Placed> tables, Function<RankTable, Margin> side) {
    List<Margin> margins = tables.stream().map(Placed::table).map(side).toList();
    DoubleBuffer all =
        DoubleBuffer.allocate(margins.stream().mapToInt(margin -> margin.values().length).sum());
    margins.forEach(margin -> all.put(margin.values()));
    double[] values = all.array();
    Arrays.sort(values);
    int size = 0;
    for (double value : values) {
      if (size == 0 || value != values[size - 1]) {
        values[size++] = value;
      }
    }
    return Arrays.copyOf(values, size);
  }

  /** From how often each value occurs, in rising order of value. */
  static double[] midRanks(long[] counts) {
    double[] ranks = new double[counts.length];
    long below = 0;
    for (int i = 0; i < counts.length; below += counts[i++]) {
      ranks[i] = below + (counts[i] + 1) / 2.0;
    }
    return ranks;
  }
}
