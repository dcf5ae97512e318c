package dev.kiln.cli.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finished builds, one to a file. It needs no locks: a file appears whole by a rename, and is read
 * whole into memory, so another run may replace or delete it at any time.
 */
record BuildCache(Path folder, long mostBytes) {
  /** Several hundred scripts with a few kernels each. */
  private static final long USUAL_BYTES = 128L << 20;

  /** What a file takes of a disk at least. */
  private static final long BLOCK_BYTES = 4096;

  static BuildCache ofUser() {
    return new BuildCache(CacheFolder.ofUser().resolve("builds"), USUAL_BYTES);
  }

  /** Returns the build, if it is there, undamaged and made from today's files. */
  Optional<Build> find(String key) {
    Path entry = folder.resolve(key);
    try {
      if (Files.size(entry) > mostBytes) {
        return Optional.empty();
      }
      Optional<Build> build =
          BuildFormat.read(key, Files.readAllBytes(entry)).filter(b -> b.inputs().areUnchanged());
      // The time of last use decides what goes first. A read-only cache serves without it.
      var _ = entry.toFile().setLastModified(Instant.now().toEpochMilli());
      return build;
    } catch (IOException _) {
      return Optional.empty();
    }
  }

  void store(String key, Build build) throws IOException {
    Files.createDirectories(folder);
    Path draft = Files.createTempFile(folder, key, ".tmp");
    try {
      Files.write(draft, BuildFormat.write(key, build));
      Files.move(draft, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    trim();
  }

  /** Deletes what was used longest ago. {@link File} takes a file that has just gone as empty. */
  private void trim() {
    record Entry(File file, long used, long bytes) {}
    List<Entry> newestFirst =
        Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
            .map(file -> new Entry(file, file.lastModified(), Math.max(file.length(), BLOCK_BYTES)))
            .sorted(Comparator.comparingLong(Entry::used).reversed())
            .toList();
    long total = 0;
    for (Entry entry : newestFirst) {
      total += entry.bytes();
      if (total > mostBytes) {
        var _ = entry.file().delete();
      }
    }
  }
}
