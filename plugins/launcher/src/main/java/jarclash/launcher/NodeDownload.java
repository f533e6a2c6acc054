package jarclash.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.http.HttpHost;
import org.apache.http.HttpStatus;
import org.apache.http.auth.AuthScope;
import org.apache.http.auth.UsernamePasswordCredentials;
import org.apache.http.client.CredentialsProvider;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.client.methods.HttpGet;
import org.apache.http.impl.client.BasicCredentialsProvider;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClientBuilder;
import org.apache.http.impl.client.HttpClients;

/** Fetches the pinned Node once, and keeps only its executable. */
final class NodeDownload {
  private static final int TIMEOUT_MILLIS = 60_000;
  private static final String WAY_OUT = " Put Node on the PATH, or name one in the setting node.";

  private final NodeSettings settings;
  private final Properties pinned = new Properties();
  private final String platform = platform();
  private final boolean isWindows = platform.startsWith("win-");

  NodeDownload(NodeSettings settings) throws IOException {
    this.settings = settings;
    try (InputStream in = NodeDownload.class.getResourceAsStream("node.properties")) {
      pinned.load(in);
    }
  }

  /** As the names of Node's archives spell it. */
  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch");
    return system.replaceAll("^windows.*", "win").replaceAll("^mac.*", "darwin")
        + "-"
        + processor.replaceAll("amd64|x86_64", "x64").replace("aarch64", "arm64");
  }

  Path executable() throws IOException, LaunchException {
    String checksum = settings.checksum == null ? pinned.getProperty(platform) : settings.checksum;
    if (checksum == null) {
      throw new LaunchException("No Node is pinned for " + platform + "." + WAY_OUT);
    }
    if (!checksum.matches("\\p{XDigit}{64}")) {
      throw new LaunchException("The setting nodeChecksum takes a SHA-256, as 64 hex digits.");
    }
    String version = "v" + pinned.getProperty("version");
    String name = "node-" + version + "-" + platform;
    String root = settings.downloadRoot.replaceAll("/$", "");
    String address = root + "/" + version + "/" + name + (isWindows ? ".zip" : ".tar.gz");
    String entry = name + (isWindows ? "/node.exe" : "/bin/node");
    Path home = settings.cache.resolve("node-" + checksum.substring(0, 16));
    return Cache.folder(home, folder -> install(address, checksum, entry, folder)).resolve(entry);
  }

  private void install(String address, String checksum, String entry, Path folder)
      throws IOException, LaunchException {
    if (settings.isOffline) {
      throw new LaunchException("There is no Node, and the build is offline." + WAY_OUT);
    }
    Path archive = folder.resolve("download");
    fetch(address, archive);
    try (InputStream in = Files.newInputStream(archive)) {
      String actual = DigestUtils.sha256Hex(in);
      if (!actual.equalsIgnoreCase(checksum)) {
        throw new LaunchException(
            address + " has the SHA-256 " + actual + " and not " + checksum + ". It was not used.");
      }
    }
    try (InputStream in = Files.newInputStream(archive)) {
      Cache.unpack(in, isWindows, folder, entry::equals);
    }
    Files.delete(archive);
    if (!folder.resolve(entry).toFile().setExecutable(true)) {
      throw new LaunchException(address + " has no " + entry + ".");
    }
  }

  private void fetch(String address, Path file) throws LaunchException {
    try (CloseableHttpClient client = client();
        CloseableHttpResponse response = client.execute(new HttpGet(address))) {
      if (response.getStatusLine().getStatusCode() != HttpStatus.SC_OK) {
        throw new IOException(response.getStatusLine().toString());
      }
      Files.copy(response.getEntity().getContent(), file);
    } catch (IOException | IllegalArgumentException e) {
      throw new LaunchException("Cannot fetch " + address + ": " + e.getMessage() + "." + WAY_OUT);
    }
  }

  private CloseableHttpClient client() {
    RequestConfig.Builder timeouts =
        RequestConfig.custom().setConnectTimeout(TIMEOUT_MILLIS).setSocketTimeout(TIMEOUT_MILLIS);
    HttpClientBuilder client =
        HttpClients.custom()
            .useSystemProperties()
            .disableContentCompression()
            .setDefaultRequestConfig(timeouts.build());
    if (settings.proxy != null) {
      HttpHost proxy = new HttpHost(settings.proxy.getHost(), settings.proxy.getPort());
      CredentialsProvider credentials = new BasicCredentialsProvider();
      if (settings.proxyUser != null) {
        credentials.setCredentials(
            new AuthScope(proxy),
            new UsernamePasswordCredentials(settings.proxyUser, settings.proxyPassword));
      }
      client.setProxy(proxy).setDefaultCredentialsProvider(credentials);
    }
    return client.build();
  }
}
