package jarclash.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** A digest of all that an audit reads, and the file that keeps it after a pass. */
final class Stamp {
  private final Path kept;
  private final byte[] digest;

  Stamp(Path kept, String settings, List<Path> inputs) throws IOException {
    StringBuilder text = new StringBuilder(settings);
    add(text, ownJar());
    for (Path input : inputs) {
      add(text, input);
    }
    this.kept = kept;
    this.digest = DigestUtils.sha256Hex(text.toString()).getBytes(StandardCharsets.UTF_8);
  }

  boolean isKept() throws IOException {
    return Files.exists(kept) && Arrays.equals(Files.readAllBytes(kept), digest);
  }

  void keep() throws IOException {
    Files.write(kept, digest);
  }

  private static Path ownJar() throws IOException {
    try {
      return Paths.get(Stamp.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static void add(StringBuilder text, Path input) throws IOException {
    text.append('\0').append(input);
    if (!Files.exists(input)) {
      return;
    }
    try (Stream<Path> all = Files.walk(input, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : all.filter(Files::isRegularFile).sorted().collect(Collectors.toList())) {
        text.append('\0').append(file).append('\0').append(Files.size(file)).append('\0');
        // Each build copies resources anew, so only a jar's date says whether it has changed.
        if (file.toString().endsWith(".jar")) {
          text.append(Files.getLastModifiedTime(file).toMillis());
        } else {
          text.append(new DigestUtils("SHA-256").digestAsHex(file.toFile()));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
