package jarclash.launcher;

import java.net.URI;
import java.nio.file.Path;

/** How to come by a Node. All but the cache may be left unset. */
public final class NodeSettings {
  public static final String DEFAULT_DOWNLOAD_ROOT = "https://nodejs.org/dist/";

  /** Where Node and jarclash are unpacked, for all builds of the user. */
  public final Path cache;

  public String executable;
  public String downloadRoot = DEFAULT_DOWNLOAD_ROOT;

  /** For an archive other than the official one. */
  public String checksum;

  public boolean isOffline;

  /** With none, Java's system properties for proxies count. */
  public URI proxy;

  public String proxyUser;
  public String proxyPassword;

  public NodeSettings(Path cache) {
    this.cache = cache;
  }
}
