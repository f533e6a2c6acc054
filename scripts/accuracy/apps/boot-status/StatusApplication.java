package status;

import java.net.URL;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Names no server, logging back end or YAML parser: Boot picks them all. */
@SpringBootApplication
@RestController
public class StatusApplication {
    @Value("${status.text}")
    private String text;

    @GetMapping("/status")
    public String status() {
        LoggerFactory.getLogger(StatusApplication.class).debug("Answering {}", text);
        return text;
    }

    public static void main(String[] args) throws Exception {
        try (var context = SpringApplication.run(StatusApplication.class, args)) {
            String port = context.getEnvironment().getProperty("local.server.port");
            var connection = new URL("http://127.0.0.1:" + port + "/status").openConnection();
            connection.setReadTimeout(15_000);
            String answer = new String(connection.getInputStream().readAllBytes());
            if (!answer.equals("all is well")) throw new IllegalStateException(answer);
        }
    }
}
