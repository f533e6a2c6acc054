package jarclash.gradle;

import jarclash.launcher.LaunchException;
import jarclash.launcher.NodeSettings;
import jarclash.launcher.Scope;
import java.util.List;
import org.gradle.api.GradleException;

/** The {@code jarclash} block of a build file. docs/builds.md describes each setting. */
public class JarclashSettings {
  public String failOn;
  public String scope = "runtime";
  public String since;
  public String node;
  public String nodeDownloadRoot = NodeSettings.DEFAULT_DOWNLOAD_ROOT;
  public String nodeChecksum;

  List<Scope> scopes() {
    try {
      return Scope.listOf(scope);
    } catch (LaunchException e) {
      throw new GradleException("jarclash: " + e.getMessage());
    }
  }
}
