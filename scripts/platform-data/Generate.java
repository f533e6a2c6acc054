import java.io.IOException;
import java.nio.file.Path;
import java.util.TreeSet;

/** Writes the platform data. Run with JDK 25: java Generate.java JDK_17_HOME OUTPUT_FILE */
public class Generate {
  private static final int OLDER_RUNTIME = 17;
  private static final int NEWER_RUNTIME = 25;

  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      System.err.println("Usage: java scripts/platform-data/Generate.java <JDK 17 home> data/platform.bin");
      System.exit(2);
    }
    Path ownHome = Path.of(System.getProperty("java.home"));
    var releases = Sources.readCtSym(ownHome);
    Release older = Sources.readRuntime(OLDER_RUNTIME, Path.of(args[0]));
    Release newer = Sources.readRuntime(NEWER_RUNTIME, ownHome);
    var unlistedInOlder = new TreeSet<>(older.modules);
    unlistedInOlder.removeAll(releases.get(OLDER_RUNTIME).modules);
    var unlistedInNewer = new TreeSet<>(newer.modules);
    unlistedInNewer.removeAll(releases.get(NEWER_RUNTIME).modules);

    Gaps.fillJava8(releases.get(8), releases.get(9));
    Gaps.addBackports(releases.get(8), older);
    Gaps.addBackports(releases.get(11), older);
    Gaps.addUpdates(releases.get(OLDER_RUNTIME), older);
    Gaps.addUpdates(releases.get(NEWER_RUNTIME), newer);

    var writer = new DataWriter();
    for (Release release : releases.values()) {
      release.dropInternalClasses();
      Gaps.openEventMethods(release);
      if (release.number * 2 <= OLDER_RUNTIME + NEWER_RUNTIME) Gaps.addInternals(release, older, unlistedInOlder);
      else Gaps.addInternals(release, newer, unlistedInNewer);
      writer.add(release);
    }
    writer.write(Path.of(args[1]));
  }
}
