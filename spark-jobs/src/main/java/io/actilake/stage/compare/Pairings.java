package io.actilake.stage.compare;

import io.actilake.core.Placement;
import io.actilake.lake.Fingerprint;
import io.actilake.signal.FeatureRequest;
import io.actilake.study.AgreementSettings;
import io.actilake.study.Monitor;
import io.actilake.study.Study;
import io.actilake.study.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Which streams of a visit the settings compare.
 *
 * @param problems a sentence for each reference that the visit cannot use
 */
public record Pairings(List<Pairing> pairs, List<String> problems) {
  private static final int MINUTE_S = 60;
  private static final List<Integer> DIVISORS_S = List.of(1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60);

  /** Where one stream is on several monitors, the earlier is the reference for the later. */
  private static final Comparator<Monitor> STEADIEST_FIRST =
      Comparator.comparingInt(
              (Monitor monitor) ->
                  -List.of(Placement.WRIST, Placement.HIP, Placement.THIGH)
                      .indexOf(monitor.wearing().placement()))
          .thenComparing(Monitor::name);

  /** Two streams, and the epoch lengths at which they are compared. */
  record Pairing(
      ComparedStream reference, ComparedStream estimate, NavigableSet<Integer> lengthsS) {}

  /** The settings and the model files that a visit's summaries depend on. */
  public static String fingerprint(Study study) {
    List<Reference> references = Reference.all(study);
    List<String> models =
        references.stream()
            .map(Reference::name)
            .filter(name -> study.catalogue().find(name).isPresent())
            .toList();
    return Fingerprint.of(
        references,
        study.catalogue().fingerprint(models),
        AgreementSettings.lengthsS(study.settings()),
        study
            .settings()
            .canonical(
                List.of(
                    AgreementSettings.MONITORS,
                    AgreementSettings.RANK_GROUPS,
                    AgreementSettings.WEEK)));
  }

  public static Pairings of(Study study, Visit visit) {
    List<Monitor> monitors = visit.monitors().stream().sorted(STEADIEST_FIRST).toList();
    List<String> wanted = study.settings().get(AgreementSettings.MONITORS);
    List<Integer> lengthsS = AgreementSettings.lengthsS(study.settings());
    Map<List<Comparison.Side>, Pairing> pairs = new LinkedHashMap<>();
    List<String> problems = new ArrayList<>();
    for (Reference reference : Reference.all(study)) {
      List<ComparedStream> references =
          monitors.stream().flatMap(monitor -> reference.on(study, visit, monitor)).toList();
      List<ComparedStream> estimates =
          monitors.stream()
              .filter(monitor -> !references.isEmpty())
              .filter(
                  monitor ->
                      wanted.isEmpty()
                          || wanted.stream().anyMatch(where -> Reference.names(where, monitor)))
              .flatMap(monitor -> reference.candidates(study, visit, monitor))
              .toList();
      boolean used = reference.isCriteria();
      for (ComparedStream first : references) {
        for (ComparedStream second : estimates) {
          boolean mirrored =
              first.name().equals(second.name())
                  && pairs.containsKey(List.of(second.side(), first.side()));
          if (!mirrored && !first.side().equals(second.side())) {
            pairs.put(
                List.of(first.side(), second.side()),
                new Pairing(first, second, lengthsS(first, second, lengthsS)));
            used = true;
          }
        }
      }
      if (!used) {
        problems.add(problem(reference, references.isEmpty()));
      }
    }
    return new Pairings(List.copyOf(pairs.values()), List.copyOf(problems));
  }

  /** The features that the comparisons read from one monitor. */
  public FeatureRequest needs(Monitor monitor) {
    FeatureRequest request = FeatureRequest.NONE;
    for (Pairing pair : pairs) {
      for (ComparedStream track : List.of(pair.reference(), pair.estimate())) {
        if (track.monitor().name().equals(monitor.name())) {
          request =
              pair.lengthsS().stream()
                  .map(track::needs)
                  .reduce(request.and(track.needs(ownS(track))), FeatureRequest::and);
        }
      }
    }
    return request;
  }

  static int ownS(ComparedStream track) {
    return track instanceof ComparedStream.OfModel stream ? stream.model().epochS() : MINUTE_S;
  }

  /** The estimate's own length, or the next that both streams have, and those asked for. */
  private static NavigableSet<Integer> lengthsS(
      ComparedStream reference, ComparedStream estimate, List<Integer> asked) {
    List<Integer> possible =
        DIVISORS_S.stream()
            .filter(lengthS -> reference.has(lengthS) && estimate.has(lengthS))
            .toList();
    NavigableSet<Integer> lengthsS = new TreeSet<>(asked);
    lengthsS.retainAll(possible);
    possible.stream()
        .filter(lengthS -> lengthS >= ownS(estimate))
        .findFirst()
        .ifPresent(lengthsS::add);
    return lengthsS;
  }

  private static String problem(Reference reference, boolean absent) {
    return absent
        ? "No monitor gives the reference %s, so nothing is compared with it. Check the placements and monitor names in the manifest."
            .formatted(reference)
        : "There is nothing to compare with the reference %s. Add a model or a monitor, and check compare_monitors."
            .formatted(reference);
  }
}
