package app;

import java.util.Collections;
import java.util.Map;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.support.AbstractAnnotationConfigDispatcherServletInitializer;

/** Serves JSON, and is set up in code. */
@Configuration
@EnableWebMvc
@RestController
public class Main {
    public static class Start extends AbstractAnnotationConfigDispatcherServletInitializer {
        @Override protected Class<?>[] getRootConfigClasses() { return null; }

        @Override protected Class<?>[] getServletConfigClasses() { return new Class<?>[] {Main.class}; }

        @Override protected String[] getServletMappings() { return new String[] {"/"}; }
    }

    @GetMapping("/stock/{item}")
    public Map<String, Integer> stock(@PathVariable("item") String item) {
        return Collections.singletonMap("count", item.length());
    }
}
