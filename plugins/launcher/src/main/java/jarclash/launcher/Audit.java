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
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;

/** One run of the jarclash that this jar carries, on one module of a build. */
public final class Audit {
  public static final String BASELINE = "jarclash-baseline.json";
  private static final String CONFIG = "jarclash.config.json";

  private final Path module;
  private final Path top;
  private final Path reports;

  /** Null leaves it to the configuration. */
  public String failOn;

  public boolean updatesBaseline;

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
    return reports.resolve("jarclash." + extension);
  }

  /** The description is in the format of src/builds/description.ts. */
  public Outcome run(String description, NodeSettings node) throws LaunchException {
    try {
      Path described = Files.createDirectories(reports).resolve("module.json");
      Files.write(described, description.getBytes(StandardCharsets.UTF_8));
      List<String> command = new ArrayList<>();
      command.addAll(Arrays.asList(Node.find(node), script(node.cache).toString(), "check"));
      command.add("--build=" + described);
      command.addAll(options());
      return Outcome.of(new ProcessBuilder(command).directory(top.toFile()));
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

  private List<String> options() {
    List<String> options = new ArrayList<>();
    Path config = configOf(module);
    options.add(config == null ? "--no-config" : "--config=" + config);
    for (String extension : Arrays.asList("html", "json", "sarif")) {
      options.add("--output=" + report(extension));
    }
    if (failOn != null) {
      options.add("--fail-on=" + failOn);
    }
    if (updatesBaseline || Files.exists(module.resolve(BASELINE))) {
      options.add("--baseline=" + top.relativize(module.resolve(BASELINE)));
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
