package io.actilake.stage.compare;

import io.actilake.core.Names;
import io.actilake.lake.Fingerprint;
import io.actilake.lake.Lake;
import io.actilake.lake.parquet.Batch;
import io.actilake.lake.parquet.TableWriter;
import io.actilake.lake.state.Packs;
import io.actilake.lake.table.AgreementTable;
import io.actilake.spark.SparkRuntime;
import io.actilake.stage.CohortContext;
import io.actilake.stage.CohortStage;
import io.actilake.stage.Stage;
import io.actilake.stage.compare.Merger.Merged;
import io.actilake.stats.Result;
import io.actilake.stats.agreement.Density;
import io.actilake.study.AgreementSettings;
import io.actilake.study.Study;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Merges the visits' summaries into {@code agreement}. Each comparison is one executor's task, and
 * only finished statistics reach the driver.
 */
public final class CompareCohort implements CohortStage {
  private static final String METHOD = "1";
  private static final int VISITS_PER_TASK = 500;

  private record Summary(Packs.Place bundle, VisitShare.Member member) implements Serializable {}

  @Override
  public Stage stage() {
    return Stage.COMPARE;
  }

  @Override
  public String fingerprint(Study study) {
    return Fingerprint.of(METHOD, study.settings().canonical(AgreementSettings.OF_COHORT));
  }

  @Override
  public void run(CohortContext context) throws IOException {
    Strata strata = new Strata(context.study(), context.visits(), context.warnings());
    List<Summary> summaries =
        context.visits().stream()
            .map(
                visit ->
                    new Summary(
                        context.bundle(visit),
                        new VisitShare.Member(
                            visit.participantId(), visit.name(), strata.of(visit))))
            .toList();
    boolean paired =
        context.visits().stream()
            .anyMatch(visit -> !Pairings.of(context.study(), visit).pairs().isEmpty());
    List<Merged> merged = paired ? merge(context, summaries) : List.of();
    writeBins(context.lake(), merged);
    writeAgreement(context.lake(), merged);
  }

  private static List<Merged> merge(CohortContext context, List<Summary> summaries)
      throws IOException {
    Merger merger = new Merger(context.study().settings());
    List<Merged> merged = new ArrayList<>();
    if (SparkRuntime.isWorthUsingFor(summaries.size())) {
      merged.addAll(mergeOnSpark(context, summaries, merger));
    } else {
      for (Map.Entry<Comparison, List<Parcel>> group :
          parcels(context.lake(), summaries.iterator()).stream()
              .collect(Collectors.groupingBy(Parcel::group))
              .entrySet()) {
        merged.add(merger.merge(group.getKey(), Parcel.open(group.getValue())));
      }
    }
    merged.sort(Comparator.comparing(Merged::group));
    return merged;
  }

  private static List<Merged> mergeOnSpark(
      CohortContext context, List<Summary> summaries, Merger merger) {
    JavaSparkContext spark = context.spark().get();
    spark.setJobDescription("Agreement");
    Lake lake = context.lake();
    int cores = spark.defaultParallelism();
    return spark
        .parallelize(
            summaries,
            Math.max(Math.min(cores, summaries.size()), summaries.size() / VISITS_PER_TASK))
        .mapPartitions(some -> parcels(lake, some).iterator())
        // So many that a task seldom holds two comparisons.
        .groupBy(Parcel::group, Math.max(4 * cores, summaries.size() / VISITS_PER_TASK))
        .map(group -> merger.merge(group._1(), Parcel.open(group._2())))
        .collect();
  }

  private static List<Parcel> parcels(Lake lake, Iterator<Summary> summaries) throws IOException {
    List<VisitShare> shares = new ArrayList<>();
    try (Packs.Reader packs = new Packs.Reader(lake)) {
      while (summaries.hasNext()) {
        Summary summary = summaries.next();
        shares.addAll(
            VisitShare.of(
                summary.member(), CohortContext.summary(packs, summary.bundle(), Stage.COMPARE)));
      }
    }
    return Parcel.of(shares);
  }

  private static void writeAgreement(Lake lake, List<Merged> merged) throws IOException {
    try (TableWriter writer = lake.writer(AgreementTable.TABLE, lake.whole(AgreementTable.TABLE))) {
      for (Merged group : merged) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (Merger.Block block : group.blocks()) {
          for (Result result : block.results()) {
            Map<String, @Nullable Object> row = row(block.comparison());
            row.put("stratum", block.stratum());
            row.put("intensity", result.category());
            row.putAll(result.columns());
            rows.add(row);
          }
        }
        writer.append(Batch.ofRows(rows));
      }
      writer.commit();
    }
  }

  private static void writeBins(Lake lake, List<Merged> merged) throws IOException {
    try (TableWriter writer = lake.writer(AgreementTable.BINS, AgreementTable.binsFile(lake))) {
      for (Merged group : merged) {
        List<Density.Bin> bins = group.bins();
        Batch batch =
            new Batch(bins.size())
                .objects("mean", i -> bins.get(i).mean())
                .objects("difference", i -> bins.get(i).difference())
                .objects("n", i -> bins.get(i).count())
                .constant("width", group.binWidth());
        row(group.group()).forEach(batch::constant);
        writer.append(batch);
      }
      writer.commit();
    }
  }

  private static Map<String, @Nullable Object> row(Comparison comparison) {
    Map<String, @Nullable Object> row = new HashMap<>();
    row.put("level", Names.label(comparison.level()));
    row.put("reference", comparison.reference().name());
    row.put("reference_monitor", comparison.reference().monitor());
    row.put("model", comparison.model().name());
    row.put("monitor", comparison.model().monitor());
    row.put("epoch_s", comparison.epochS() == 0 ? null : comparison.epochS());
    return row;
  }
}
