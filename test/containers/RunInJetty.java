import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import org.eclipse.jetty.webapp.WebAppClassLoader;
import org.eclipse.jetty.webapp.WebAppContext;

/** For each folder, runs its web app's app.Main in Jetty's loader below parent.jar, and prints what it throws. */
public class RunInJetty {
  public static void main(String[] folders) throws Exception {
    for (String folder : folders) {
      URL[] provided = {new File(folder, "parent.jar").toURI().toURL()};
      WebAppClassLoader loader = new WebAppClassLoader(new URLClassLoader(provided), context());
      loader.addClassPath(folder + "/app/WEB-INF/classes/");
      loader.addClassPath(folder + "/app/WEB-INF/lib/api.jar");
      Thread.currentThread().setContextClassLoader(loader);
      try {
        loader.loadClass("app.Main").getMethod("run").invoke(null);
        System.out.println("runs");
      } catch (Throwable thrown) {
        System.out.println((thrown.getCause() == null ? thrown : thrown.getCause()).getClass().getSimpleName());
      }
    }
  }

  private static WebAppContext context() {
    WebAppContext context = new WebAppContext();
    context.setSystemClasses(WebAppContext.__dftSystemClasses);
    context.setServerClasses(WebAppContext.__dftServerClasses);
    return context;
  }
}
