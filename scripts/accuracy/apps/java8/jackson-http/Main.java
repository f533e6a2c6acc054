package app;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import org.apache.http.client.methods.HttpGet;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;

/** Fetches an order as JSON from a server of its own. */
public class Main {
    public static class Order {
        public List<String> items;
        public Date placed;
    }

    public static void main(String[] args) throws Exception {
        ObjectMapper mapper = new ObjectMapper();
        Order order = new Order();
        order.items = Arrays.asList("tea", "milk");
        order.placed = new Date(1000);
        byte[] json = mapper.writeValueAsBytes(order);
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, json.length);
            exchange.getResponseBody().write(json);
            exchange.close();
        });
        server.start();
        try (CloseableHttpClient client = HttpClients.createDefault()) {
            HttpGet get = new HttpGet("http://127.0.0.1:" + server.getAddress().getPort());
            Order read = mapper.readValue(client.execute(get).getEntity().getContent(), Order.class);
            check(read.items.equals(order.items) && read.placed.equals(order.placed));
        }
        server.stop(0);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
