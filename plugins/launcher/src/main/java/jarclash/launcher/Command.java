package jarclash.launcher;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;

/** The jarclash that this jar carries, unpacked, with a Node to run it. */
final class Command {
  private final List<String> program;
  private final Path folder;

  Command(NodeSettings node, Path folder) throws IOException, LaunchException {
    this.program = Arrays.asList(Node.find(node), script(node.cache).toString());
    this.folder = folder;
  }

  Outcome run(List<String> arguments) throws IOException {
    List<String> words = new ArrayList<>(program);
    words.addAll(arguments);
    return Outcome.of(new ProcessBuilder(words).directory(folder.toFile()));
  }

  private static Path script(Path cache) throws IOException, LaunchException {
    byte[] packed;
    try (InputStream in = Command.class.getResourceAsStream("jarclash.tar.gz")) {
      if (in == null) {
        throw new LaunchException("This plugin is empty. Build it with \"npm run plugins\".");
      }
      packed = IOUtils.toByteArray(in);
    }
    Path home = cache.resolve("jarclash-" + DigestUtils.sha256Hex(packed).substring(0, 16));
    Cache.Filler unpack =
        folder -> Cache.unpack(new ByteArrayInputStream(packed), false, folder, name -> true);
    return Cache.folder(home, unpack).resolve("bin").resolve("jarclash.js");
  }
}
