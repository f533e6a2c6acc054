package notes;

import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.client.RestTemplate;

/** Serves notes as a page and as JSON. */
@SpringBootApplication
@Controller
public class NotesApplication {
    private final List<String> notes = List.of("Buy milk", "Call Ada");

    @GetMapping("/")
    public String page(Model model) {
        model.addAttribute("notes", notes);
        return "notes";
    }

    @GetMapping("/notes/{index}")
    @ResponseBody
    public Map<String, String> note(@PathVariable int index) {
        return Map.of("text", notes.get(index));
    }

    public static void main(String[] args) {
        try (ConfigurableApplicationContext context = SpringApplication.run(NotesApplication.class, args)) {
            String url = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
            for (String path : List.of("/", "/notes/1")) {
                String body = new RestTemplate().getForObject(url + path, String.class);
                if (!body.contains("Call Ada")) throw new IllegalStateException(body);
            }
        }
    }
}
