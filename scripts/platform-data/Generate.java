import java.io.IOException;
import java.nio.file.Path;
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
    Release older = Sources.readRuntime(OLDER_RUNTIME, Path.of(args[2]));
    Release newer = Sources.readRuntime(NEWER_RUNTIME, ownHome);
    var unlistedInOlder = new TreeSet<>(older.modules);
    unlistedInOlder.removeAll(releases.get(OLDER_RUNTIME).modules);
    var unlistedInNewer = new TreeSet<>(newer.modules);
    unlistedInNewer.removeAll(releases.get(NEWER_RUNTIME).modules);

    Gaps.fillJava8(releases.get(8), releases.get(9));
    Release java8 = Sources.readJava8(Path.of(args[0]), releases.get(8));
    Gaps.addUpdates(releases.get(8), java8);
    Gaps.addUpdates(releases.get(11), Sources.readRuntime(11, Path.of(args[1])));
    Gaps.addUpdates(releases.get(21), Sources.readRuntime(21, Path.of(args[3])));
    Gaps.addUpdates(releases.get(OLDER_RUNTIME), older);
    Gaps.addUpdates(releases.get(NEWER_RUNTIME), newer);

    var writer = new DataWriter();
    for (Release release : releases.values()) {
      release.dropInternalClasses();
      Gaps.openEventMethods(release);
      if (release.number * 2 <= OLDER_RUNTIME + NEWER_RUNTIME) Gaps.addInternals(release, older, unlistedInOlder);
      else Gaps.addInternals(release, newer, unlistedInNewer);
      if (release.number == 8) Gaps.addClassesOfJava8(release, java8);
      writer.add(release);
    }
    writer.write(Path.of(args[4]));
  }
}
