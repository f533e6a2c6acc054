package jarclash.launcher;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What a report's plan could not check with the jars that it had. */
final class Wishes {
  /** Each as group:artifact:version. */
  final Set<String> releases = new TreeSet<>();

  /** Direct dependencies that must go to some newer release. */
  final Set<String> raised = new TreeSet<>();

  private static final class Report {
    List<Step> plan = new ArrayList<>();
  }

  private static final class Step {
    boolean verified;
    List<Change> changes = new ArrayList<>();
  }

  private static final class Change {
    String action;
    String dependency;
    String bom;
    List<String> libraries = new ArrayList<>();
  }

  Wishes(Path report) throws IOException {
    try (Reader reader = Files.newBufferedReader(report)) {
      for (Step step : new Gson().fromJson(reader, Report.class).plan) {
        step.changes.forEach(change -> add(change, step.verified));
      }
    }
    releases.removeIf(library -> library.split(":").length != 3);
  }

  boolean isEmpty() {
    return releases.isEmpty() && raised.isEmpty();
  }

  private void add(Change change, boolean isChecked) {
    if ("raise".equals(change.action)) {
      raised.add(change.dependency);
    }
    if (!isChecked) {
      releases.addAll(change.libraries);
    }
    if (change.bom != null) {
      releases.add(change.bom);
    }
  }
}
