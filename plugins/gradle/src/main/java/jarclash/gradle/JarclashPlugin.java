package jarclash.gradle;

import jarclash.launcher.Audit;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.specs.Specs;

/** Gives each Java project the tasks jarclash, which check depends on, and jarclashBaseline. */
public class JarclashPlugin implements Plugin<Project> {
  @Override
  public void apply(Project project) {
    JarclashSettings settings = new JarclashSettings();
    project.getExtensions().add("jarclash", settings);
    project.getPluginManager().withPlugin("java", java -> addTasks(project, settings));
  }

  private static void addTasks(Project project, JarclashSettings settings) {
    project.apply(
        Collections.singletonMap("from", JarclashPlugin.class.getResource("describe.gradle")));
    JarclashTask check = addTask(project, "jarclash", settings);
    check.setDescription("Audits the class path, and fails on a conflict.");
    check.getInputs().files(project.file(Audit.BASELINE));
    project.getTasks().getByName("check").dependsOn(check);

    JarclashTask baseline = addTask(project, "jarclashBaseline", settings);
    baseline.setDescription("Accepts today's class path conflicts.");
    baseline.updatesBaseline = true;
    baseline.getOutputs().upToDateWhen(Specs.satisfyNone());
    check.mustRunAfter(baseline);
  }

  private static JarclashTask addTask(Project project, String name, JarclashSettings settings) {
    JarclashTask task = project.getTasks().maybeCreate(name, JarclashTask.class);
    task.setGroup("verification");
    task.settings = settings;
    task.moduleFolder = project.getProjectDir();
    task.topFolder = project.getRootDir();
    task.gradleHome = project.getGradle().getGradleUserHomeDir();
    task.isOffline = project.getGradle().getStartParameter().isOffline();
    task.reports = project.getLayout().getBuildDirectory().dir("reports/" + name);
    task.module = project.provider(() -> (String) ask(project, "jarclashDescription", settings));
    task.hasDependencies =
        project.provider(() -> (Boolean) ask(project, "jarclashHasDependencies", settings));
    Callable<Object> classPath = () -> ask(project, "jarclashFiles", settings);
    task.getInputs().files(classPath);
    Path config = Audit.configOf(project.getProjectDir().toPath());
    if (config != null) {
      // It may name the baseline beside it.
      task.getInputs().files(config.toFile(), config.resolveSibling(Audit.BASELINE).toFile());
    }
    return task;
  }

  /** Calls one of the functions that describe.gradle leaves on the project. */
  @SuppressWarnings("unchecked")
  private static Object ask(Project project, String name, JarclashSettings settings) {
    Object function = project.getExtensions().getExtraProperties().get(name);
    return ((Function<String, Object>) function).apply(settings.scope);
  }
}
