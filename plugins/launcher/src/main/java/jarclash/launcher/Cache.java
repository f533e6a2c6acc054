package jarclash.launcher;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.FileUtils;

/** Folders that are made once, and shared by builds that may run at the same time. */
final class Cache {
  /** Writes the contents of a folder. */
  interface Filler {
    void fill(Path folder) throws IOException, LaunchException;
  }

  private Cache() {}

  /** A folder is filled under another name, so no process sees half of one. */
  static synchronized Path folder(Path folder, Filler filler) throws IOException, LaunchException {
    if (Files.isDirectory(folder)) {
      return folder;
    }
    // A temporary directory would be closed to the other users of a shared repository.
    Path scratch = Files.createDirectories(folder.resolveSibling("part-" + UUID.randomUUID()));
    try {
      filler.fill(scratch);
      Files.move(scratch, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Another process may have been quicker.
      if (!Files.isDirectory(folder)) {
        throw e;
      }
    } finally {
      FileUtils.deleteQuietly(scratch.toFile());
    }
    return folder;
  }

  /** Unpacks the wanted files of a zip or a tar.gz. */
  static void unpack(InputStream packed, boolean isZip, Path folder, Predicate<String> isWanted)
      throws IOException {
    InputStream bytes = new BufferedInputStream(packed);
    try (ArchiveInputStream<?> archive =
        isZip
            ? new ZipArchiveInputStream(bytes)
            : new TarArchiveInputStream(new GZIPInputStream(bytes))) {
      for (ArchiveEntry entry; (entry = archive.getNextEntry()) != null; ) {
        if (!entry.isDirectory() && isWanted.test(entry.getName())) {
          Path file = entry.resolveIn(folder);
          Files.createDirectories(file.getParent());
          // Files that a package manager had hard-linked are packed once.
          if (entry instanceof TarArchiveEntry && ((TarArchiveEntry) entry).isLink()) {
            ArchiveEntry first = new TarArchiveEntry(((TarArchiveEntry) entry).getLinkName());
            Files.copy(first.resolveIn(folder), file, StandardCopyOption.REPLACE_EXISTING);
          } else {
            Files.copy(archive, file, StandardCopyOption.REPLACE_EXISTING);
          }
        }
      }
    }
  }
}
