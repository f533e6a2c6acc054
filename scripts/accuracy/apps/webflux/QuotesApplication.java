package quotes;

import java.time.Duration;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;

/** Streams quotes, and collects them with the reactive client. */
@SpringBootApplication
@RestController
public class QuotesApplication {
    public record Quote(String symbol, int price) {}

    @GetMapping("/quotes")
    public Flux<Quote> quotes() {
        return Flux.range(1, 3).map(price -> new Quote("ACME", price));
    }

    public static void main(String[] args) {
        try (ConfigurableApplicationContext context = SpringApplication.run(QuotesApplication.class, args)) {
            String url = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
            List<Quote> quotes = WebClient.create(url).get().uri("/quotes").retrieve().bodyToFlux(Quote.class)
                    .collectList().block(Duration.ofSeconds(15));
            if (quotes.size() != 3) throw new IllegalStateException(quotes.toString());
        }
    }
}
