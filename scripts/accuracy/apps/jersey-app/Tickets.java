package tickets;

import java.net.URI;
import javax.ws.rs.*;
import javax.ws.rs.client.ClientBuilder;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.jackson.JacksonFeature;
import org.glassfish.jersey.server.ResourceConfig;

/** Serves a ticket as JSON, and fetches it. */
@Path("tickets")
public class Tickets {
    public static class Ticket {
        public int id;
    }

    @GET
    @Path("{id}")
    @Produces("application/json")
    public Ticket get(@PathParam("id") int id) {
        Ticket ticket = new Ticket();
        ticket.id = id;
        return ticket;
    }

    public static void main(String[] args) {
        ResourceConfig config = new ResourceConfig(Tickets.class, JacksonFeature.class);
        HttpServer server = GrizzlyHttpServerFactory.createHttpServer(URI.create("http://127.0.0.1:0/"), config);
        int port = server.getListeners().iterator().next().getPort();
        Ticket ticket = ClientBuilder.newClient().property("jersey.config.client.readTimeout", 12_000)
                .target("http://127.0.0.1:" + port).path("tickets/7").request().get(Ticket.class);
        if (ticket.id != 7) throw new IllegalStateException("Wrong ticket");
        server.shutdownNow();
    }
}
