package jarclash.gradle;

import java.util.Collections;
import java.util.function.Function;
import org.gradle.api.Project;

/** The functions that describe.gradle leaves on a project. */
final class Script {
  private final Project project;

  Script(Project project) {
    this.project = project;
    project.apply(Collections.singletonMap("from", Script.class.getResource("describe.gradle")));
  }

  @SuppressWarnings("unchecked")
  <T> T call(String name, Object argument) {
    Object function = project.getExtensions().getExtraProperties().get(name);
    return ((Function<Object, T>) function).apply(argument);
  }
}
