import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.webapp.WebAppContext;

/** Runs app.Main within the web app at args[0], on a Jetty that listens on no port. */
public class InJetty {
  public static void main(String[] args) throws Exception {
    WebAppContext context = new WebAppContext(args[0], "/");
    Server server = new Server();
    server.setHandler(context);
    server.start();
    try {
      Class<?> main = context.getClassLoader().loadClass("app.Main");
      main.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      server.stop();
    }
  }
}
