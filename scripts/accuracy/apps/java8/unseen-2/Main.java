package app;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.dropwizard.Application;
import io.dropwizard.Configuration;
import io.dropwizard.setup.Environment;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Map;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.Produces;
import javax.ws.rs.QueryParam;
import org.hibernate.validator.constraints.NotEmpty;

/** Starts a REST service from its YAML configuration, and calls it. */
public class Main extends Application<Main.Settings> {
    public static class Settings extends Configuration {
        @NotEmpty public String template;
    }

    public static class Greeting {
        private final String text;

        Greeting(String text) {
            this.text = text;
        }

        public String getText() {
            return text;
        }
    }

    @Path("/greeting")
    @Produces("application/json")
    public static class Greetings {
        private final String template;

        Greetings(String template) {
            this.template = template;
        }

        @GET
        public Greeting greet(@QueryParam("name") @NotEmpty String name) {
            return new Greeting(String.format(template, name));
        }
    }

    private int port;

    @Override
    public void run(Settings settings, Environment environment) {
        environment.jersey().register(new Greetings(settings.template));
        environment.lifecycle().addServerLifecycleListener(server -> port = server.getURI().getPort());
    }

    @Override
    protected void onFatalError() {
        throw new IllegalStateException("The service did not start");
    }

    public static void main(String[] args) throws Exception {
        Files.write(Paths.get("service.yml"), Arrays.asList(
                "template: Hello, %s",
                "server:",
                "  type: simple",
                "  applicationContextPath: /api",
                "  connector: {type: http, bindHost: 127.0.0.1, port: 0}"));
        Main service = new Main();
        service.run("server", "service.yml");
        URL url = new URL("http://127.0.0.1:" + service.port + "/api/greeting?name=Ada");
        check("Hello, Ada".equals(new ObjectMapper().readValue(url, Map.class).get("text")));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
