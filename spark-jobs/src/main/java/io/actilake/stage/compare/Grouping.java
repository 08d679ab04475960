package io.actilake.stage.compare;

import io.actilake.stats.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Visits' summaries by stratum and participant. A participant's visits are one cluster.
 *
 * @param strata the whole cohort first
 */
record Grouping<V>(Map<String, Collection<List<V>>> strata) {
  /** Reads a share's summary. */
  @FunctionalInterface
  interface Decoder<V> {
    V decode(VisitShare share) throws IOException;
  }

  static <V> Grouping<V> of(Iterable<VisitShare> shares, Decoder<V> decoder) throws IOException {
    List<VisitShare> ordered = new ArrayList<>();
    shares.forEach(ordered::add);
    ordered.sort(
        Comparator.comparing((VisitShare share) -> share.member().visit())
            .thenComparing(VisitShare::comparison));
    SortedMap<String, List<V>> everyone = new TreeMap<>();
    SortedMap<String, SortedMap<String, List<V>>> byStratum = new TreeMap<>();
    for (VisitShare share : ordered) {
      V summary = decoder.decode(share);
      String id = share.member().participantId();
      everyone.computeIfAbsent(id, any -> new ArrayList<>(1)).add(summary);
      for (String stratum : share.member().strata()) {
        Map<String, List<V>> people = byStratum.computeIfAbsent(stratum, any -> new TreeMap<>());
        people.computeIfAbsent(id, any -> new ArrayList<>(1)).add(summary);
      }
    }
    // Most people are in a stratum with all their visits, and are then summed once for all strata.
    for (SortedMap<String, List<V>> people : byStratum.values()) {
      people.replaceAll(
          (id, visits) -> {
            List<V> all = everyone.getOrDefault(id, visits);
            return all.size() == visits.size() ? all : visits;
          });
    }
    Map<String, Collection<List<V>>> strata =
        new LinkedHashMap<>(Map.of(Result.OVERALL, everyone.values()));
    byStratum.forEach((stratum, people) -> strata.put(stratum, people.values()));
    return new Grouping<>(strata);
  }

  Stream<V> all() {
    return strata.values().iterator().next().stream().flatMap(List::stream);
  }

  /** Each stratum's people, each as the sum of their visits in it. */
  <T> Map<String, List<T>> summed(Function<List<V>, T> sum) {
    IdentityHashMap<List<V>, T> sums =
        new IdentityHashMap<>(strata.values().iterator().next().size());
    Map<String, List<T>> summed = new LinkedHashMap<>();
    strata.forEach(
        (name, people) ->
            summed.put(
                name, people.stream().map(visits -> sums.computeIfAbsent(visits, sum)).toList()));
    return summed;
  }
}
