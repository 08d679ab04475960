package io.actilake.stage.compare;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One visit's part in one comparison.
 *
 * @param group the comparison whose task takes it in: its own, or that of its family
 */
public record VisitShare(Comparison group, Comparison comparison, Member member, byte[] summary) {
  /** A visit, and the strata that it is in. */
  public record Member(String participantId, String visit, List<String> strata)
      implements Serializable {}

  /** From what {@link VisitSummary#encode} gave. */
  public static List<VisitShare> of(Member member, byte[] visitSummary) throws IOException {
    List<VisitShare> shares = new ArrayList<>();
    for (Map.Entry<Comparison, byte[]> part : VisitSummary.decode(visitSummary).entrySet()) {
      Comparison comparison = part.getKey();
      shares.add(new VisitShare(comparison, comparison, member, part.getValue()));
      if (comparison.level() != Comparison.Level.EPOCH) {
        Periods periods = Periods.decode(part.getValue());
        byte[] total = new Periods(periods.edges(), List.of(periods.total())).encode();
        shares.add(new VisitShare(comparison.family(), comparison, member, total));
      }
    }
    return shares;
  }
}
