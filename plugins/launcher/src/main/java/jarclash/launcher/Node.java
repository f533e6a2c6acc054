package jarclash.launcher;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a Node that jarclash runs on. */
final class Node {
  private static final Pattern VERSION = Pattern.compile("(?m)^v(\\d+)\\.(\\d+)\\.");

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
          node
              + " does not run here as Node 20.20, or 22.3 or later."
              + " Name another in the setting node.");
    }
    return node;
  }

  private static boolean isSuitable(String node) {
    try {
      Matcher version = VERSION.matcher(Outcome.of(new ProcessBuilder(node, "--version")).output);
      if (!version.find()) {
        return false;
      }
      int major = Integer.parseInt(version.group(1));
      int minor = Integer.parseInt(version.group(2));
      // Node 21 and the first releases of 22 lack what 20.20 was given later.
      return major > 22 || major == 22 && minor >= 3 || major == 20 && minor >= 20;
    } catch (IOException e) {
      return false;
    }
  }
}
