package jarclash.launcher;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The audit of one class path of one module of a build. */
public final class Audit {
  /** A plan that has new releases to go by may name yet others. */
  private static final int MOST_ROUNDS = 4;

  private static final List<String> REPORTS = Arrays.asList(".html", ".json", ".sarif");
  private static final List<String> DIFFS = Arrays.asList("-diff.md", "-diff.sarif");

  public final Scope scope;

  private final Path module;
  private final Path top;
  private final Path reports;

  /** Null leaves it to the configuration. */
  public String failOn;

  public boolean updatesBaseline;

  /** An earlier JSON report of the first scope. With one, only what is new can fail. */
  public Path since;

  /** Null where nothing can be fetched, and then {@link #howToTry} ends a failure's report. */
  public Releases releases;

  public String howToTry;

  /** Gives the format of src/builds/description.ts. */
  public interface Description {
    String toJson() throws LaunchException;
  }

  /** Paths in the reports start at {@code top}, the folder of the whole build. */
  public Audit(Path module, Path top, Path reports, Scope scope) {
    this.module = module;
    this.top = top;
    this.reports = reports;
    this.scope = scope;
  }

  /** What is read besides the files that the description names. Null if that cannot be told. */
  public List<Path> furtherInputs() {
    List<Path> files = new ArrayList<>(Collections.singletonList(baseline()));
    if (since != null) {
      files.add(scope.own(since));
    }
    Path config = Configuration.of(module);
    if (config != null) {
      List<Path> named = Configuration.filesNamedBy(config);
      // A folder that holds the reports changes with every audit.
      if (named == null || named.stream().anyMatch(reports::startsWith)) {
        return null;
      }
      files.add(config);
      files.addAll(named);
    }
    return files;
  }

  /** For a build tool that skips nothing itself: a pass stands while the key and the files do. */
  public Outcome runIfChanged(
      String key, List<Path> files, Description described, NodeSettings node)
      throws LaunchException {
    List<Path> inputs = furtherInputs();
    if (inputs == null || updatesBaseline) {
      return run(described, node);
    }
    inputs.addAll(files);
    try {
      Stamp stamp = new Stamp(report(".passed"), top + "\n" + checkOptions() + key, inputs);
      if (stamp.isKept() && written().stream().allMatch(Files::exists)) {
        return titled(Outcome.passed("Unchanged since it passed. See " + report(".html")));
      }
      Outcome outcome = run(described, node);
      if (outcome.status == 0) {
        stamp.keep();
      }
      return outcome;
    } catch (IOException e) {
      throw new LaunchException("Cannot tell whether " + module + " has changed: " + e);
    }
  }

  public Outcome run(Description described, NodeSettings node) throws LaunchException {
    if (since != null && !since.toString().endsWith(".json")) {
      throw new LaunchException("since takes an earlier jarclash.json, and not " + since + ".");
    }
    if (since != null && scope.own(since).normalize().equals(report(".json").normalize())) {
      throw new LaunchException(
          "since names " + since + ", which this audit writes. Keep a copy elsewhere.");
    }
    try {
      Files.deleteIfExists(report(".passed"));
      for (String ending : DIFFS) {
        Files.deleteIfExists(report(ending));
      }
      JsonObject description = JsonParser.parseString(described.toJson()).getAsJsonObject();
      Command command = new Command(node, top);
      Outcome outcome = judge(command, description, Collections.emptyList());
      if (outcome.foundProblems()) {
        outcome = tryReleases(command, description, outcome, node.isOffline);
      }
      if (since != null && !hasEarlierReport()) {
        outcome =
            outcome.followedBy("There is no " + scope.own(since) + ", so all findings count.");
      }
      return titled(outcome);
    } catch (IOException e) {
      throw new LaunchException("Cannot run jarclash: " + e);
    }
  }

  /** One line on why the build stops. */
  public String failureOf(Outcome outcome) {
    return outcome.foundProblems()
        ? "jarclash found class path conflicts. See above, or " + report(".html")
        : "jarclash could not audit the class path. See above.";
  }

  private Outcome tryReleases(
      Command command, JsonObject description, Outcome first, boolean isOffline)
      throws IOException {
    if (releases == null) {
      return new Wishes(report(".json")).isEmpty() ? first : first.followedBy(howToTry);
    }
    Trials trials = new Trials(releases, description, isOffline);
    Outcome outcome = first;
    for (int round = 0; round < MOST_ROUNDS && outcome.foundProblems(); round++) {
      if (!trials.grant(new Wishes(report(".json")))) {
        break;
      }
      outcome = judge(command, description, trials.folders);
    }
    return outcome;
  }

  private Outcome judge(Command command, JsonObject description, List<Path> repositories)
      throws IOException {
    Path described = scope.own(Files.createDirectories(reports).resolve("module.json"));
    Files.write(described, description.toString().getBytes(StandardCharsets.UTF_8));
    List<String> check = checkOptions();
    check.add("--build=" + described);
    repositories.forEach(folder -> check.add("--repository=" + folder));
    // Node also ends with 1 when it crashes, and an old report must not then be taken for new.
    Files.deleteIfExists(report(".json"));
    Outcome outcome = command.run(check);
    if (!Files.exists(report(".json"))) {
      return outcome.unfinished();
    }
    if (!hasEarlierReport()) {
      return outcome;
    }
    List<String> diff = options("diff", DIFFS);
    diff.addAll(Arrays.asList("--", fromTop(scope.own(since)), fromTop(report(".json"))));
    return command.run(diff);
  }

  private List<String> checkOptions() {
    List<String> options = options("check", REPORTS);
    if (updatesBaseline || Files.exists(baseline())) {
      options.add("--baseline=" + fromTop(baseline()));
    }
    if (updatesBaseline) {
      options.add("--update-baseline");
    }
    return options;
  }

  private List<String> options(String command, List<String> outputs) {
    List<String> options = new ArrayList<>(Collections.singletonList(command));
    Path config = Configuration.of(module);
    options.add(config == null ? "--no-config" : "--config=" + config);
    outputs.forEach(ending -> options.add("--output=" + report(ending)));
    if (failOn != null) {
      options.add("--fail-on=" + failOn);
    }
    return options;
  }

  private Outcome titled(Outcome outcome) {
    return scope.suffix.isEmpty() ? outcome : outcome.under("The " + scope.name + " class path:");
  }

  private List<Path> written() {
    List<Path> files = new ArrayList<>();
    REPORTS.forEach(ending -> files.add(report(ending)));
    if (hasEarlierReport()) {
      DIFFS.forEach(ending -> files.add(report(ending)));
    }
    return files;
  }

  private boolean hasEarlierReport() {
    return since != null && Files.exists(scope.own(since));
  }

  private String fromTop(Path file) {
    return (file.startsWith(top) ? top.relativize(file) : file).toString();
  }

  private Path report(String ending) {
    return reports.resolve("jarclash" + scope.suffix + ending);
  }

  private Path baseline() {
    return scope.own(module.resolve("jarclash-baseline.json"));
  }
}
