package io.actilake.stats.agreement;

import io.actilake.stats.Bootstrap;
import io.actilake.stats.Comoments;
import io.actilake.stats.Estimate;
import io.actilake.stats.Interval;
import io.actilake.stats.Line;
import io.actilake.stats.Moments;
import io.actilake.stats.Result;
import io.actilake.stats.agreement.ResultCollector.Section;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Every statistic of agreement between two numeric methods. The classical intervals and p-values
 * take all pairs as independent, as the literature does; the bootstrap intervals do not.
 */
public final class NumericAgreement {
  private final PairSample sample;
  private final ResultCollector<PairSample> sheet;
  private final List<PairSummary> participants;

  private NumericAgreement(
      PairSample sample, ResultCollector<PairSample> sheet, List<PairSummary> participants) {
    this.sample = sample;
    this.sheet = sheet;
    this.participants = participants;
  }

  /** For pairs that are independent of each other, or whose participants are not known. */
  public static List<Result> of(PairSummary pairs) {
    List<PairSummary> alone = List.of(pairs);
    PairSample sample = PairSample.independent(pairs, new Ranks(alone).byParticipant(alone).get(0));
    ResultCollector<PairSample> sheet = new ResultCollector<>(sample, List.of(), Bootstrap.NONE);
    return new NumericAgreement(sample, sheet, List.of()).results(pairs.ranks != null);
  }

  /**
   * For repeated measures: the limits of agreement allow for them. Spearman's replicates keep the
   * ranks of the whole sample.
   *
   * @param participants one summary each, in an order that does not change from run to run
   */
  public static List<Result> of(Collection<PairSummary> participants, Bootstrap bootstrap) {
    return of(participants, new Ranks(participants), bootstrap);
  }

  /** The same for each of several strata, which is quicker if they share their summaries. */
  public static Map<String, List<Result>> byStratum(
      Map<String, List<PairSummary>> strata, Bootstrap bootstrap) {
    Ranks ranks = new Ranks(strata.values().stream().flatMap(List::stream).toList());
    Map<String, List<Result>> results = new LinkedHashMap<>();
    strata.forEach((name, participants) -> results.put(name, of(participants, ranks, bootstrap)));
    return results;
  }

  private static List<Result> of(
      Collection<PairSummary> participants, Ranks everyone, Bootstrap bootstrap) {
    List<PairSummary> present = participants.stream().filter(pairs -> pairs.n() > 0).toList();
    List<Comoments> ranks = everyone.byParticipant(present);
    List<PairSample> parts =
        IntStream.range(0, present.size())
            .mapToObj(i -> PairSample.ofOne(present.get(i), ranks.get(i)))
            .toList();
    PairSample all = PairSample.pooled(parts);
    List<PairSample> replicates =
        bootstrap.replicates() == 0
            ? List.of()
            : bootstrap.resample(parts.stream().map(all::termsOf).toList(), all::ofTerms);
    return new NumericAgreement(all, new ResultCollector<>(all, replicates, bootstrap), present)
        .results(everyone.areAllRanked());
  }

  private List<Result> results(boolean ranked) {
    Section<PairSample> all =
        section(pairs -> pairs.difference, participants.size(), "no variance");
    describe(all);
    correlation(all, "pearson_r", s -> s.pairs().values.correlation());
    if (ranked) {
      correlation(all, "spearman_rho", s -> s.ranks().correlation());
    }
    all.add("icc_consistency", s -> s.icc().consistency(), sample.icc().consistencyEstimate());
    all.add("icc_agreement", s -> s.icc().agreement(), sample.icc().agreementEstimate());
    all.add("ccc", PairSample::ccc, sample.cccEstimate());
    blandAltman(all);
    ratios();
    errors(all);
    tests(all);
    return List.copyOf(sheet.results());
  }

  private void correlation(Section<PairSample> all, String name, ToDoubleFunction<PairSample> r) {
    all.add(name, r, Estimate.correlation(r.applyAsDouble(sample), all.n()));
  }

  private void describe(Section<PairSample> all) {
    mean(all, "mean_reference", pairs -> pairs.values.x());
    all.add("sd_reference", s -> s.reference().sd());
    mean(all, "mean_estimate", pairs -> pairs.values.y());
    all.add("sd_estimate", s -> s.estimate().sd());
  }

  private void blandAltman(Section<PairSample> all) {
    Moments difference = sample.pairs().difference;
    all.add("bias", s -> s.pairs().bias(), difference.meanEstimate());
    all.add("sd_difference", s -> s.pairs().difference.sd());
    Section<PairSample> limits =
        section(pairs -> pairs.difference, participants.size(), "one participant");
    limits.add("loa_low", s -> s.limit(-1), PairSample.limitEstimate(sample.limit(-1), difference));
    limits.add("loa_high", s -> s.limit(1), PairSample.limitEstimate(sample.limit(1), difference));
    Line line = sample.differenceOnMean();
    all.add("proportional_bias", s -> s.differenceOnMean().slope(), line.slopeEstimate());
    all.add("proportional_bias_intercept", s -> s.differenceOnMean().intercept(), line.at(0));
  }

  private void ratios() {
    Moments logs = sample.pairs().logRatio;
    long people = participants.isEmpty() ? 0 : Math.round(sample.logRatios().participants());
    Section<PairSample> positive = section(pairs -> pairs.logRatio, people, "one participant");
    positive.add("ratio_bias", s -> Math.exp(s.pairs().logRatio.mean()), logs.meanEstimate().exp());
    for (int side : new int[] {-1, 1}) {
      Estimate limit = PairSample.limitEstimate(sample.logLimit(side), logs).exp();
      positive.add(side < 0 ? "rloa_low" : "rloa_high", s -> Math.exp(s.logLimit(side)), limit);
    }
  }

  private void errors(Section<PairSample> all) {
    all.add("rmse", s -> s.pairs().difference.rootMeanSquare());
    mean(all, "mae", pairs -> pairs.absoluteDifference);
    long people = participants.stream().filter(pairs -> pairs.percentError.n() > 0).count();
    Section<PairSample> nonZero = section(pairs -> pairs.percentError, people, "out of range");
    mean(nonZero, "mpe", pairs -> pairs.percentError);
    nonZero.add("mpe_sd", s -> s.pairs().percentError.sd());
    mean(nonZero, "mape", pairs -> pairs.absolutePercentError);
    nonZero.add("mape_sd", s -> s.pairs().absolutePercentError.sd());
  }

  private void tests(Section<PairSample> all) {
    Moments difference = sample.pairs().difference;
    double t = difference.mean() / difference.sd() * Math.sqrt((double) difference.n());
    all.addFixed("paired_t", new Estimate(t, Interval.NONE, difference.meanEstimate().p()));
    all.add("cohens_d", PairSample::cohensD);
    all.add("cohens_dz", s -> s.pairs().bias() / s.pairs().difference.sd());
    Equivalence equivalence = new Equivalence(sample.reference(), sample.estimate(), difference);
    all.addFixed("equivalence_zone_low", Estimate.of(equivalence.zone().low()));
    all.addFixed("equivalence_zone_high", Estimate.of(equivalence.zone().high()));
    all.add(
        "equivalence", s -> sample.reference().mean() + s.pairs().bias(), equivalence.paired(), 90);
    all.addFixed("equivalence_z", equivalence.pairedNormal());
    all.addFixed("equivalence_unpaired", equivalence.unpaired());
    all.addFixed("equivalent", Estimate.of(equivalence.verdict()));
  }

  private void mean(Section<PairSample> section, String name, Function<PairSummary, Moments> of) {
    section.add(
        name,
        s -> of.apply(s.pairs()).mean(),
        of.apply(sample.pairs()).meanEstimate().withoutTest());
  }

  /** For the statistics that rest on the pairs that entered the given moments. */
  private Section<PairSample> section(
      Function<PairSummary, Moments> of, long people, String whyUndefined) {
    long n = of.apply(sample.pairs()).n();
    String none = sample.pairs().n() == 0 ? "no pairs" : "no pair has values above 0";
    return new Section<>(
        sheet, Result.OVERALL, n, people, n == 0 ? none : n == 1 ? "one pair" : whyUndefined);
  }
}
