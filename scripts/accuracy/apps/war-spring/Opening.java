package guests;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import org.apache.commons.text.WordUtils;

public class Opening implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
        event.getServletContext().setAttribute("motto", WordUtils.capitalizeFully("wELCOME"));
    }
}
