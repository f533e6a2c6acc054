package site;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import javax.servlet.http.*;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.servlet.ServletContextHandler;

/** Greets a visitor from an embedded server, with a session. */
public class Site extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        request.getSession().setAttribute("name", request.getParameter("name"));
        response.setContentType("text/plain");
        response.getWriter().print("Hello " + request.getParameter("name"));
    }

    public static void main(String[] args) throws Exception {
        Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
        ServletContextHandler context = new ServletContextHandler(ServletContextHandler.SESSIONS);
        context.addServlet(Site.class, "/hello");
        server.setHandler(context);
        server.start();
        HttpClient client = new HttpClient();
        client.start();
        int port = ((ServerConnector) server.getConnectors()[0]).getLocalPort();
        String body = client.newRequest("http://127.0.0.1:" + port + "/hello?name=Ada").timeout(10, TimeUnit.SECONDS)
                .send().getContentAsString();
        if (!body.equals("Hello Ada")) throw new IllegalStateException("Wrong greeting");
        client.stop();
        server.stop();
    }
}
