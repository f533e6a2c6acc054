import java.io.File;
import java.net.HttpURLConnection;
import java.net.URL;
import java.util.Scanner;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;

/** Deploys a WAR on the loopback address. The other arguments are pairs of a page and a text that it must have. */
public class Deploy extends Handler {
    private static final Logger CATALINA = Logger.getLogger("org.apache.catalina");
    /** Tomcat logs what an application threw, and a client sees only a status. */
    private static volatile Throwable firstLogged;

    public static void main(String[] args) {
        CATALINA.addHandler(new Deploy());
        try {
            int port = start(args[0]);
            for (int i = 1; i < args.length; i += 2) check(port, args[i], args[i + 1]);
        } catch (Exception failure) {
            throw new IllegalStateException(failure.toString(), firstLogged == null ? failure : firstLogged);
        }
    }

    private static int start(String war) throws Exception {
        // Without this folder Tomcat would not unpack the WAR, as it does by default.
        new File("base/webapps").mkdirs();
        Tomcat tomcat = new Tomcat();
        tomcat.setBaseDir("base");
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        Context context = tomcat.addWebapp("/app", war);
        // A servlet that threw at the start is tried again for a request, and may then answer half set up.
        ((StandardContext) context).setFailCtxIfServletStartFails(Boolean.getBoolean("deploy.strict"));
        tomcat.start();
        if (!context.getState().isAvailable()) throw new IllegalStateException("It did not deploy");
        return tomcat.getConnector().getLocalPort();
    }

    private static void check(int port, String page, String expected) throws Exception {
        HttpURLConnection connection = (HttpURLConnection) new URL("http://127.0.0.1:" + port + "/app" + page).openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Accept", "*/*");
        Scanner body = new Scanner(connection.getInputStream(), "UTF-8").useDelimiter("\\A");
        String text = body.hasNext() ? body.next() : "";
        if (!text.contains(expected)) throw new IllegalStateException(page + " lacks " + expected);
    }

    @Override
    public void publish(LogRecord record) {
        if (firstLogged == null && record.getLevel() == Level.SEVERE) firstLogged = record.getThrown();
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
