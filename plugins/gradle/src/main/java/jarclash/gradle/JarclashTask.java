package jarclash.gradle;

import jarclash.launcher.Audit;
import jarclash.launcher.LaunchException;
import jarclash.launcher.NodeSettings;
import jarclash.launcher.Outcome;
import java.io.File;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.TaskAction;

/** Audits one project. The plugin sets its fields, and adds the files that it reads as inputs. */
public class JarclashTask extends DefaultTask {
  JarclashSettings settings;
  Provider<String> module;
  Provider<Boolean> hasDependencies;
  Provider<Directory> reports;
  File moduleFolder;
  File topFolder;
  File gradleHome;
  boolean isOffline;
  boolean updatesBaseline;

  /** The order of the class path, the graph and the target release. */
  @Input
  public String getModule() {
    return module.get();
  }

  @Input
  @Optional
  public String getFailOn() {
    return settings.failOn;
  }

  @OutputDirectory
  public File getReports() {
    return reports.get().getAsFile();
  }

  @TaskAction
  public void audit() {
    if (!hasDependencies.get()) {
      getLogger().info("Nothing to audit: this project has no dependency on its class path.");
      return;
    }
    Audit audit = new Audit(moduleFolder.toPath(), topFolder.toPath(), getReports().toPath());
    audit.failOn = settings.failOn;
    audit.updatesBaseline = updatesBaseline;
    try {
      Outcome outcome = audit.run(getModule(), nodeSettings());
      String failure = audit.failureOf(outcome);
      if (failure != null) {
        getLogger().error(outcome.output);
        throw new GradleException(failure);
      }
      getLogger().lifecycle(outcome.output);
    } catch (LaunchException e) {
      throw new GradleException(e.getMessage());
    }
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
