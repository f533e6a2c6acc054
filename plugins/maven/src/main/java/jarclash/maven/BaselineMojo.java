package jarclash.maven;

import jarclash.launcher.Audit;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Accepts today's findings, in a jarclash-baseline.json beside each module's pom. */
@Mojo(name = "baseline", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
public final class BaselineMojo extends AuditMojo {
  @Override
  void setUp(Audit audit) {
    audit.updatesBaseline = true;
    audit.failOn = allThatFails();
  }

  /** Only notes that can fail are recorded, and an execution's settings do not reach here. */
  private String allThatFails() {
    Set<String> all = new TreeSet<>();
    Plugin plugin = project.getPlugin("jarclash:jarclash-maven-plugin");
    if (plugin != null) {
      for (PluginExecution execution : plugin.getExecutions()) {
        Xpp3Dom settings = (Xpp3Dom) execution.getConfiguration();
        Xpp3Dom own = settings == null ? null : settings.getChild("failOn");
        if (own != null && own.getValue() != null) {
          all.add(own.getValue());
        }
      }
    }
    if (failOn != null) {
      all.add(failOn);
    }
    all.remove("never");
    return all.isEmpty() ? null : String.join(",", all);
  }
}
