package jarclash.gradle;

import jarclash.launcher.NodeSettings;

/** The {@code jarclash} block of a build file. docs/builds.md describes each setting. */
public class JarclashSettings {
  public String failOn;
  public String scope = "runtime";
  public String node;
  public String nodeDownloadRoot = NodeSettings.DEFAULT_DOWNLOAD_ROOT;
  public String nodeChecksum;
}
