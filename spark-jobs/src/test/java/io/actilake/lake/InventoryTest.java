package io.actilake.lake;

import static org.assertj.core.api.Assertions.assertThat;

import io.actilake.files.Storage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InventoryTest {
  // A few files are looked at singly, and many by a listing.
  @ParameterizedTest
  @ValueSource(ints = {3, 40})
  void itLearnsOfFilesThatCameChangedAndWent(int touched, @TempDir Path folder) throws IOException {
    Lake lake = Lake.at(Storage.standard(), folder.toString());
    for (String name : List.of("raw/0", "raw/1", "raw/other")) {
      lake.writeBytes(lake.path(name), new byte[1]);
    }
    Inventory before = Inventory.of(lake);
    lake.delete(lake.path("raw/0"));
    lake.writeBytes(lake.path("raw/1"), new byte[5]);
    lake.writeBytes(lake.path("raw/2"), new byte[7]);

    Inventory after =
        before.after(IntStream.range(0, touched).mapToObj(i -> lake.path("raw/" + i)).toList());

    assertThat(after.starting("raw/")).containsExactly("raw/1", "raw/2", "raw/other");
    assertThat(after.starting("raw/").stream().map(after::sizeBytes)).containsExactly(5L, 7L, 1L);
  }
}
