import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.startup.ContextConfig;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanner;

/** Deploys the web app that each line of stdin names, with no connector, and puts the line's questions to its loader. */
public class Tomcats {
  private static Throwable logged;

  public static void main(String[] args) throws Exception {
    LogManager.getLogManager().reset();
    Logger.getLogger("").addHandler(new Handler() {
      public void publish(LogRecord record) { if (record.getThrown() != null) logged = record.getThrown(); }
      public void flush() {}
      public void close() {}
    });
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(args[0]);
    Files.createDirectories(Path.of(args[0], "webapps"));
    StandardHost host = (StandardHost) tomcat.getHost();
    host.setUnpackWARs(false);
    tomcat.start();
    int count = 0;
    for (List<String> fields : Ask.input()) {
      List<String> questions = fields.subList(1, fields.size());
      StandardContext context = contextOf(fields.get(0).split(File.pathSeparator), "/app" + count++);
      logged = null;
      try {
        host.addChild(context);
      } catch (IllegalStateException refused) {
        logged = refused;
      }
      if (context.getState().isAvailable()) Ask.answerAll(context.getLoader().getClassLoader(), questions);
      else questions.forEach(question -> System.out.println(Ask.failure(logged)));
    }
    System.exit(0);
  }

  /** The first path is the web app, and the others are the jars of its parent loader. */
  private static StandardContext contextOf(String[] paths, String name) throws Exception {
    URL[] provided = new URL[paths.length - 1];
    for (int index = 1; index < paths.length; index++) provided[index - 1] = new File(paths[index]).toURI().toURL();
    StandardContext context = new StandardContext();
    context.setPath(name);
    context.setDocBase(paths[0]);
    // A host's deployer does this for the apps that it finds.
    File descriptor = new File(paths[0], "META-INF/context.xml");
    if (descriptor.exists()) context.setConfigFile(descriptor.toURI().toURL());
    context.setParentClassLoader(new URLClassLoader(provided, Tomcats.class.getClassLoader()));
    StandardJarScanner scanner = new StandardJarScanner();
    scanner.setScanClassPath(false);
    context.setJarScanner(scanner);
    context.addLifecycleListener(new ContextConfig());
    return context;
  }
}
