package letters;

import java.util.List;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;

/** Fills in a letter. */
public class Letters {
    public static void main(String[] args) throws Exception {
        Context context = new Context();
        context.setVariable("names", List.of("Ada & Bo", "Cy"));
        String page = new TemplateEngine()
                .process("<html><body><p th:each=\"name : ${names}\" th:text=\"${name.toUpperCase()}\"></p></body></html>", context);
        if (!page.contains("ADA &amp; BO")) throw new IllegalStateException(page);
    }
}
