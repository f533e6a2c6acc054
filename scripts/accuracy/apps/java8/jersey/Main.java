package app;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.Produces;
import javax.ws.rs.client.ClientBuilder;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;

/** Serves a resource as JSON and asks for it. */
public class Main {
    public static class Book { public String title; }

    @Path("book")
    public static class Books {
        @GET
        @Produces("application/json")
        public Book get() {
            Book book = new Book();
            book.title = "Emma";
            return book;
        }
    }

    public static void main(String[] args) throws Exception {
        int port;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = socket.getLocalPort();
        }
        URI base = URI.create("http://127.0.0.1:" + port + "/");
        HttpServer server = GrizzlyHttpServerFactory.createHttpServer(base, new ResourceConfig(Books.class));
        check(ClientBuilder.newClient().target(base).path("book").request().get(Book.class).title.equals("Emma"));
        server.shutdownNow();
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
