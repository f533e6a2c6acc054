package jarclash.launcher;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a Node that jarclash runs on. */
final class Node {
  private static final Pattern VERSION = Pattern.compile("(?m)^v(\\d+)\\.(\\d+)\\.");
  private static final int OLDEST_MAJOR = 20;
  private static final int OLDEST_MINOR = 20;

  private Node() {}

  /** The one that is set, or else the one on the PATH, or else a fetched one. */
  static String find(NodeSettings settings) throws IOException, LaunchException {
    if (settings.executable == null && isSuitable("node")) {
      return "node";
    }
    String node =
        settings.executable == null
            ? new NodeDownload(settings).executable().toString()
            : settings.executable;
    if (!isSuitable(node)) {
      throw new LaunchException(
          String.format(
              "%s does not run here as Node %d.%d or later. Name another in the setting node.",
              node, OLDEST_MAJOR, OLDEST_MINOR));
    }
    return node;
  }

  private static boolean isSuitable(String node) {
    try {
      Matcher version = VERSION.matcher(Outcome.of(new ProcessBuilder(node, "--version")).output);
      int major = version.find() ? Integer.parseInt(version.group(1)) : 0;
      return major > OLDEST_MAJOR
          || major == OLDEST_MAJOR && Integer.parseInt(version.group(2)) >= OLDEST_MINOR;
    } catch (IOException e) {
      return false;
    }
  }
}
