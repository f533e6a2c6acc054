package rooms;

import javax.servlet.ServletContextEvent;
import javax.servlet.ServletContextListener;

public class Season implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
        event.getServletContext().setAttribute("season", "summer");
    }
}
