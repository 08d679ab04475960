package io.actilake.lake;

import io.actilake.files.Parallel;
import io.actilake.files.PendingFile;
import io.actilake.files.Storage;
import io.actilake.files.StoredFile;
import io.actilake.lake.schema.Table;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import org.apache.hadoop.fs.Path;

/** The files of a lake at one moment. Planning goes by it, and so asks for no file singly. */
public final class Inventory {
  private static final int LISTED_PER_LOOK = 500;
  private static final int FEW_LOOKS = 16;

  private final int rootLength;
  private final NavigableMap<String, Long> sizes = new TreeMap<>();
  private final Lake lake;

  private Inventory(Lake lake) throws IOException {
    this.lake = lake;
    String root = lake.fileSystem().makeQualified(Storage.path(lake.toString())).toUri().getPath();
    rootLength = root.replaceFirst("/?$", "/").length();
  }

  public static Inventory of(Lake lake) throws IOException {
    return of(lake, Storage.path(lake.toString()));
  }

  /** Of one of the lake's folders alone. */
  public static Inventory of(Lake lake, Path folder) throws IOException {
    Inventory inventory = new Inventory(lake);
    for (StoredFile file : lake.storage().filesBelow(folder)) {
      inventory.sizes.put(inventory.name(file.path()), file.sizeBytes());
    }
    return inventory;
  }

  /** Looks again at files that may have changed: one by one, where that is less than a listing. */
  public Inventory after(List<Path> touched) throws IOException {
    if (touched.size() > Math.max(FEW_LOOKS, sizes.size() / LISTED_PER_LOOK)) {
      return of(lake);
    }
    List<Long> lengths = Parallel.map(touched, this::lengthNow);
    for (int i = 0; i < touched.size(); i++) {
      if (lengths.get(i) < 0) {
        sizes.remove(name(touched.get(i)));
      } else {
        sizes.put(name(touched.get(i)), lengths.get(i));
      }
    }
    return this;
  }

  public boolean has(Path file) {
    return sizes.containsKey(name(file));
  }

  /** Whether the table has the file of that recording or visit. */
  public boolean has(Table table, String id) {
    return sizes.containsKey(Lake.partName(table, id));
  }

  /** The length of a file, by its name within the lake; -1 if there is none. */
  public long sizeBytes(String name) {
    return sizes.getOrDefault(name, -1L);
  }

  /** The names within the lake that start so, in order. */
  public SortedSet<String> starting(String prefix) {
    return sizes.navigableKeySet().subSet(prefix, prefix + Character.MAX_VALUE);
  }

  /** Only for the holder of the lock. Gives whether a replacement had been cut off. */
  public boolean recoverReplacements() throws IOException {
    List<Path> ready =
        sizes.keySet().stream()
            .filter(name -> name.startsWith(".") || name.contains("/."))
            .map(lake::path)
            .filter(PendingFile::isReady)
            .toList();
    for (Path file : ready) {
      PendingFile.recover(lake.fileSystem(), file);
    }
    return !ready.isEmpty();
  }

  private long lengthNow(Path file) throws IOException {
    try {
      return lake.storage().file(file).sizeBytes();
    } catch (FileNotFoundException e) {
      return -1;
    }
  }

  private String name(Path file) {
    return file.toUri().getPath().substring(rootLength);
  }
}
