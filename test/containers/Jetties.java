import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.webapp.WebAppContext;

/** As Tomcats.java, for Jetty. */
public class Jetties {
  public static void main(String[] args) throws Exception {
    for (List<String> fields : Ask.input()) {
      List<String> questions = fields.subList(1, fields.size());
      String[] paths = fields.get(0).split(File.pathSeparator);
      URL[] provided = new URL[paths.length - 1];
      for (int index = 1; index < paths.length; index++) provided[index - 1] = new File(paths[index]).toURI().toURL();
      // A web app's parent is the context loader of the thread that starts it.
      Thread.currentThread().setContextClassLoader(new URLClassLoader(provided, Jetties.class.getClassLoader()));
      WebAppContext context = new WebAppContext(paths[0], "/");
      context.setTempDirectory(new File(args[0]));
      context.setThrowUnavailableOnStartupException(true);
      Server server = new Server();
      server.setHandler(context);
      try {
        server.start();
        Ask.answerAll(context.getClassLoader(), questions);
      } catch (Exception refused) {
        questions.forEach(question -> System.out.println(Ask.failure(refused)));
      }
      server.stop();
    }
  }
}
