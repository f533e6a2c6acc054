package jarclash.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.binary.Hex;
import org.apache.commons.codec.digest.DigestUtils;

/** A digest of all that an audit reads. */
final class Stamp {
  private Stamp() {}

  static String of(List<String> settings, List<Path> inputs) throws IOException {
    MessageDigest digest = DigestUtils.getSha256Digest();
    settings.forEach(text -> add(digest, text));
    for (Path input : inputs) {
      add(digest, input.toString());
      if (!Files.exists(input)) {
        continue;
      }
      try (Stream<Path> all = Files.walk(input, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : all.filter(Files::isRegularFile).sorted().collect(Collectors.toList())) {
          add(digest, file + " " + Files.size(file));
          // Each build copies resources anew, so only a jar's date says whether it has changed.
          if (file.equals(input) && file.toString().endsWith(".jar")) {
            add(digest, Files.getLastModifiedTime(file).toString());
          } else {
            DigestUtils.updateDigest(digest, file);
          }
        }
      }
    }
    return Hex.encodeHexString(digest.digest());
  }

  private static void add(MessageDigest digest, String text) {
    digest.update((text + '\0').getBytes(StandardCharsets.UTF_8));
  }
}
