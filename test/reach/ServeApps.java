import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Handler;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.catalina.startup.Tomcat;

/** Deploys the web app that each line of stdin names, and asks for its first page. Prints the linkage error, if any. */
public class ServeApps {
  private static volatile String logged;

  public static void main(String[] args) throws Exception {
    LogManager.getLogManager().reset();
    Logger.getLogger("").addHandler(new Handler() {
      public void publish(LogRecord record) { note(record.getThrown()); }
      public void flush() {}
      public void close() {}
    });
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(args[0]);
    Files.createDirectories(Path.of(args[0], "webapps"));
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.start();
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in));
    int count = 0;
    for (String folder; (folder = lines.readLine()) != null; ) {
      logged = "";
      String path = "/app" + count++;
      try {
        tomcat.addWebapp(path, folder);
        URL page = new URL("http", "127.0.0.1", tomcat.getConnector().getLocalPort(), path + "/");
        int status = ((HttpURLConnection) page.openConnection()).getResponseCode();
        if (status != 200 && logged.isEmpty()) logged = "HTTP " + status;
      } catch (IllegalStateException refused) {
        note(refused);
      }
      System.out.println(logged);
    }
    System.exit(0);
  }

  private static void note(Throwable thrown) {
    for (; thrown != null; thrown = thrown.getCause())
      if (thrown instanceof LinkageError || thrown instanceof ClassNotFoundException) logged = thrown.toString();
  }
}
