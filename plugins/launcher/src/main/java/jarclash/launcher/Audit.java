package jarclash.launcher;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;

/** One run of the jarclash that this jar carries, on one module of a build. */
public final class Audit {
  public static final String BASELINE = "jarclash-baseline.json";
  private static final String CONFIG = "jarclash.config.json";

  private static final List<String> REPORTS = Arrays.asList("html", "json", "sarif");

  /** The keys of a configuration that name further files. */
  private static final Pattern NAMES_FILES =
      Pattern.compile("\"(provided|endorsed|classLog|graph|jaxpProperties|repository|baseline)\"");

  private final Path module;
  private final Path top;
  private final Path reports;

  /** Null leaves it to the configuration. */
  public String failOn;

  public boolean updatesBaseline;

  /** Ends the names of the baseline and the reports, where a module has several audits. */
  public String suffix = "";

  /** What the description names. If it is set, a pass stands until one of them changes. */
  public List<Path> inputs;

  /** Folders with other releases to try. */
  public final List<Path> repositories = new ArrayList<>();

  /** Paths in the reports start at {@code top}, the folder of the whole build. */
  public Audit(Path module, Path top, Path reports) {
    this.module = module;
    this.top = top;
    this.reports = reports;
  }

  /** The nearest configuration in the folder or above it, or null. */
  public static Path configOf(Path folder) {
    if (folder == null) {
      return null;
    }
    Path file = folder.resolve(CONFIG);
    return Files.isRegularFile(file) ? file : configOf(folder.getParent());
  }

  public Path report(String extension) {
    return reports.resolve("jarclash" + suffix + "." + extension);
  }

  /** The description is in the format of src/builds/description.ts. */
  public Outcome run(String description, NodeSettings node) throws LaunchException {
    try {
      Path script = script(node.cache);
      String stamp = stampOf(script, description);
      Path lastPass = report("passed");
      if (hasReports() && Files.exists(lastPass) && textOf(lastPass).equals(stamp)) {
        return Outcome.passed("Unchanged since it passed. See " + report("html"));
      }
      Files.deleteIfExists(lastPass);
      Path described = Files.createDirectories(reports).resolve("module" + suffix + ".json");
      Files.write(described, description.getBytes(StandardCharsets.UTF_8));
      List<String> command = new ArrayList<>();
      command.addAll(Arrays.asList(Node.find(node), script.toString(), "check"));
      command.add("--build=" + described);
      command.addAll(options());
      Outcome outcome = Outcome.of(new ProcessBuilder(command).directory(top.toFile()));
      if (stamp != null && outcome.status == 0) {
        Files.write(lastPass, stamp.getBytes(StandardCharsets.UTF_8));
      }
      return outcome;
    } catch (IOException e) {
      throw new LaunchException("Cannot start jarclash: " + e);
    }
  }

  /** One line on why the build stops, or null if it goes on. */
  public String failureOf(Outcome outcome) {
    if (outcome.status == 0) {
      return null;
    }
    return outcome.foundProblems()
        ? "jarclash found class path conflicts. See above, or " + report("html")
        : "jarclash could not audit the class path. See above.";
  }

  /** Null where it is not known what the audit reads. */
  private String stampOf(Path script, String description) throws IOException {
    Path config = configOf(module);
    boolean readsMore =
        config != null && NAMES_FILES.matcher(textOf(config).replace("\0", "")).find();
    if (inputs == null || updatesBaseline || !repositories.isEmpty() || readsMore) {
      return null;
    }
    List<String> settings = new ArrayList<>(options());
    settings.addAll(Arrays.asList(script.toString(), top.toString(), description));
    List<Path> files = new ArrayList<>(inputs);
    files.add(baseline());
    if (config != null) {
      files.add(config);
    }
    return Stamp.of(settings, files);
  }

  private static String textOf(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
  }

  private boolean hasReports() {
    return REPORTS.stream().map(this::report).allMatch(Files::exists);
  }

  private Path baseline() {
    return module.resolve(BASELINE.replace(".json", suffix + ".json"));
  }

  private List<String> options() {
    List<String> options = new ArrayList<>();
    Path config = configOf(module);
    options.add(config == null ? "--no-config" : "--config=" + config);
    for (String extension : REPORTS) {
      options.add("--output=" + report(extension));
    }
    if (failOn != null) {
      options.add("--fail-on=" + failOn);
    }
    if (updatesBaseline || Files.exists(baseline())) {
      options.add("--baseline=" + top.relativize(baseline()));
    }
    if (updatesBaseline) {
      options.add("--update-baseline");
    }
    repositories.forEach(folder -> options.add("--repository=" + folder));
    return options;
  }

  private static Path script(Path cache) throws IOException, LaunchException {
    try (InputStream in = Audit.class.getResourceAsStream("jarclash.tar.gz")) {
      if (in == null) {
        throw new LaunchException("This plugin is empty. Build it with \"npm run plugins\".");
      }
      byte[] packed = IOUtils.toByteArray(in);
      Path home = cache.resolve("jarclash-" + DigestUtils.sha256Hex(packed).substring(0, 16));
      Cache.Filler unpack =
          folder -> Cache.unpack(new ByteArrayInputStream(packed), false, folder, name -> true);
      return Cache.folder(home, unpack).resolve("bin").resolve("jarclash.js");
    }
  }
}
