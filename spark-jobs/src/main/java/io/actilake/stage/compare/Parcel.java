package io.actilake.stage.compare;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.io.WritableUtils;

/**
 * Many visits' shares in one comparison: what the cohort's shuffle carries. As objects of their own
 * they would cost more to carry than to merge.
 */
record Parcel(Comparison group, Comparison comparison, byte[] shares) implements Serializable {
  static List<Parcel> of(List<VisitShare> shares) throws IOException {
    Map<List<Comparison>, List<VisitShare>> alike =
        shares.stream()
            .collect(
                Collectors.groupingBy(
                    share -> List.of(share.group(), share.comparison()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Parcel> parcels = new ArrayList<>();
    for (List<VisitShare> some : alike.values()) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(bytes);
      for (VisitShare share : some) {
        WritableUtils.writeString(out, share.member().participantId());
        WritableUtils.writeString(out, share.member().visit());
        WritableUtils.writeStringArray(out, share.member().strata().toArray(String[]::new));
        out.writeInt(share.summary().length);
        out.write(share.summary());
      }
      parcels.add(new Parcel(some.get(0).group(), some.get(0).comparison(), bytes.toByteArray()));
    }
    return parcels;
  }

  static List<VisitShare> open(Iterable<Parcel> parcels) throws IOException {
    List<VisitShare> shares = new ArrayList<>();
    for (Parcel parcel : parcels) {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(parcel.shares));
      while (in.available() > 0) {
        VisitShare.Member member =
            new VisitShare.Member(
                WritableUtils.readString(in),
                WritableUtils.readString(in),
                List.of(WritableUtils.readStringArray(in)));
        shares.add(
            new VisitShare(parcel.group, parcel.comparison, member, in.readNBytes(in.readInt())));
      }
    }
    return shares;
  }
}
