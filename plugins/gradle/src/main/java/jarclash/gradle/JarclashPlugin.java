package jarclash.gradle;

import jarclash.launcher.Scope;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.gradle.api.Plugin;
import org.gradle.api.Project;

/** Gives each Java project the tasks jarclash, which check depends on, and jarclashBaseline. */
public class JarclashPlugin implements Plugin<Project> {
  @Override
  public void apply(Project project) {
    JarclashSettings settings = new JarclashSettings();
    project.getExtensions().add("jarclash", settings);
    project.getPluginManager().withPlugin("java", java -> addTasks(project, settings));
  }

  private static void addTasks(Project project, JarclashSettings settings) {
    Script script = new Script(project);
    JarclashTask check = addTask(project, "jarclash", settings, script);
    check.setDescription("Audits the class path, and fails on a conflict.");
    project.getTasks().getByName("check").dependsOn(check);

    JarclashTask baseline = addTask(project, "jarclashBaseline", settings, script);
    baseline.setDescription("Accepts today's class path conflicts.");
    baseline.updatesBaseline = true;
    check.mustRunAfter(baseline);
  }

  private static JarclashTask addTask(
      Project project, String name, JarclashSettings settings, Script script) {
    JarclashTask task = project.getTasks().maybeCreate(name, JarclashTask.class);
    task.setGroup("verification");
    task.settings = settings;
    task.script = script;
    task.moduleFolder = project.getProjectDir();
    task.topFolder = project.getRootDir();
    task.gradleHome = project.getGradle().getGradleUserHomeDir();
    task.isOffline = project.getGradle().getStartParameter().isOffline();
    task.reports = project.getLayout().getBuildDirectory().dir("reports/" + name);
    task.descriptions = project.provider(() -> descriptionsOf(settings, script));
    Callable<Object> classPaths =
        () ->
            settings.scopes().stream()
                .map(scope -> script.call("jarclashFiles", scope.name))
                .collect(Collectors.toList());
    task.classPaths = project.files(classPaths);
    // A report quotes the lines that declare a dependency or set its version.
    for (Project each : Arrays.asList(project, project.getRootProject())) {
      task.projectFiles.addAll(Arrays.asList(each.getBuildFile(), each.file("gradle.properties")));
    }
    task.projectFiles.add(project.getRootProject().file("gradle/libs.versions.toml"));
    task.projectFiles.add(project.file("src/main/webapp"));
    return task;
  }

  private static Map<String, String> descriptionsOf(JarclashSettings settings, Script script) {
    Map<String, String> descriptions = new HashMap<>();
    for (Scope scope : settings.scopes()) {
      if (script.<Boolean>call("jarclashHasDependencies", scope.name)) {
        descriptions.put(scope.name, script.call("jarclashDescription", scope.name));
      }
    }
    return descriptions;
  }
}
