import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Writes the platform data. Run with JDK 25: java Generate.java JDK_8_HOME JDK_11_HOME JDK_17_HOME JDK_21_HOME OUTPUT_FILE */
public class Generate {
  private static final int OLDER_RUNTIME = 17;
  private static final int NEWER_RUNTIME = 25;

  public static void main(String[] args) throws IOException {
    if (args.length != 5) {
      System.err.println("Usage: java scripts/platform-data/Generate.java <homes of JDK 8, 11, 17 and 21> data/platform.bin");
      System.exit(2);
    }
    Path ownHome = Path.of(System.getProperty("java.home"));
    var releases = Sources.readCtSym(ownHome);
    var runtimes = Map.of(
        11, Sources.readRuntime(11, Path.of(args[1])),
        OLDER_RUNTIME, Sources.readRuntime(OLDER_RUNTIME, Path.of(args[2])),
        21, Sources.readRuntime(21, Path.of(args[3])),
        NEWER_RUNTIME, Sources.readRuntime(NEWER_RUNTIME, ownHome));
    var unlistedModules = new HashMap<Integer, Set<String>>();
    runtimes.forEach((number, runtime) -> {
      var unlisted = new TreeSet<>(runtime.modules);
      unlisted.removeAll(releases.get(number).modules);
      unlistedModules.put(number, unlisted);
    });

    Gaps.fillJava8(releases.get(8), releases.get(9));
    Release java8 = Sources.readJava8(Path.of(args[0]), releases.get(8));
    Gaps.addUpdates(releases.get(8), java8);
    runtimes.forEach((number, runtime) -> Gaps.addUpdates(releases.get(number), runtime));

    var writer = new DataWriter();
    for (Release release : releases.values()) {
      release.dropInternalClasses();
      Gaps.openEventMethods(release);
      int nearest = release.number * 2 <= OLDER_RUNTIME + NEWER_RUNTIME ? OLDER_RUNTIME : NEWER_RUNTIME;
      int lender = runtimes.containsKey(release.number) ? release.number : nearest;
      Gaps.addInternals(release, runtimes.get(lender), unlistedModules.get(lender));
      if (release.number == 8) Gaps.addClassesOfJava8(release, java8);
      writer.add(release);
    }
    writer.write(Path.of(args[4]));
  }
}
