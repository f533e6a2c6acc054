package app;

import java.util.Collections;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestTemplate;

/** Serves JSON and asks for it. */
@SpringBootApplication
@RestController
public class Main {
    @GetMapping("/stock/{item}")
    public Map<String, Integer> stock(@PathVariable("item") String item) {
        return Collections.singletonMap("count", item.length());
    }

    public static void main(String[] args) throws Exception {
        try (ConfigurableApplicationContext context = SpringApplication.run(Main.class, "--server.port=0", "--server.address=127.0.0.1")) {
            String url = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
            check(new RestTemplate().getForObject(url + "/stock/bolts", Map.class).get("count").equals(5));
        }
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
