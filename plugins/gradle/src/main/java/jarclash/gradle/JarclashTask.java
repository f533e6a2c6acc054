package jarclash.gradle;

import jarclash.launcher.Audit;
import jarclash.launcher.LaunchException;
import jarclash.launcher.NodeSettings;
import jarclash.launcher.Outcome;
import jarclash.launcher.Scope;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;

/** Audits one project. The plugin sets its fields. */
@CacheableTask
public class JarclashTask extends DefaultTask {
  JarclashSettings settings;
  Provider<Map<String, String>> descriptions;
  Provider<Directory> reports;
  FileCollection classPaths;
  List<File> projectFiles = new ArrayList<>();
  File moduleFolder;
  File topFolder;
  File gradleHome;
  boolean isOffline;
  boolean updatesBaseline;

  /** Null in a task from the configuration cache, which may resolve nothing more. */
  transient Script script;

  /** Whether the inputs tell all that the result depends on. */
  private static final class IsRepeatable implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      JarclashTask own = (JarclashTask) task;
      return !own.updatesBaseline && own.furtherInputs().allMatch(Objects::nonNull);
    }
  }

  public JarclashTask() {
    getOutputs().upToDateWhen(new IsRepeatable());
    getOutputs().cacheIf("All inputs are known", new IsRepeatable());
  }

  /** For each scope with a dependency: the order of the class path, the graph and the release. */
  @Input
  public Map<String, String> getDescriptions() {
    return descriptions.get();
  }

  @Input
  public String getScope() {
    return settings.scope;
  }

  @Input
  @Optional
  public String getFailOn() {
    return settings.failOn;
  }

  @Input
  @Optional
  public String getSince() {
    return settings.since;
  }

  /** As a class path, a jar that is packed anew from the same classes is unchanged. */
  @Classpath
  public FileCollection getClassPaths() {
    return classPaths;
  }

  @InputFiles
  @PathSensitive(PathSensitivity.ABSOLUTE)
  public List<File> getOtherFiles() {
    List<File> files = new ArrayList<>(projectFiles);
    furtherInputs()
        .filter(Objects::nonNull)
        .flatMap(List::stream)
        .forEach(file -> files.add(file.toFile()));
    return files;
  }

  @OutputDirectory
  public File getReports() {
    return reports.get().getAsFile();
  }

  @TaskAction
  public void audit() {
    Map<String, String> described = getDescriptions();
    for (Audit audit : audits()) {
      String description = described.get(audit.scope.name);
      if (description == null) {
        getLogger().info("Nothing to audit: no dependency is in the scope " + audit.scope.name);
      } else {
        run(audit, description);
      }
    }
  }

  private void run(Audit audit, String description) {
    if (script != null) {
      audit.releases = new Repositories(script, audit.scope.name, getTemporaryDir().toPath());
    }
    audit.howToTry = "To have other releases fetched and tried, run with --no-configuration-cache.";
    try {
      Outcome outcome = audit.run(() -> description, nodeSettings());
      if (outcome.status != 0) {
        getLogger().error(outcome.output);
        throw new GradleException(audit.failureOf(outcome));
      }
      getLogger().lifecycle(outcome.output);
    } catch (LaunchException e) {
      throw new GradleException(e.getMessage());
    }
  }

  private Stream<List<Path>> furtherInputs() {
    return audits().stream().map(Audit::furtherInputs);
  }

  private List<Audit> audits() {
    return settings.scopes().stream().map(this::auditOf).collect(Collectors.toList());
  }

  private Audit auditOf(Scope scope) {
    Path module = moduleFolder.toPath();
    Audit audit = new Audit(module, topFolder.toPath(), getReports().toPath(), scope);
    audit.failOn = settings.failOn;
    audit.updatesBaseline = updatesBaseline;
    if (settings.since != null && !updatesBaseline) {
      audit.since = module.resolve(settings.since).normalize();
    }
    return audit;
  }

  private NodeSettings nodeSettings() {
    NodeSettings node = new NodeSettings(gradleHome.toPath().resolve("caches").resolve("jarclash"));
    node.executable = settings.node;
    node.downloadRoot = settings.nodeDownloadRoot;
    node.checksum = settings.nodeChecksum;
    node.isOffline = isOffline;
    return node;
  }
}
