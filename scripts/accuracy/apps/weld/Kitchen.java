package kitchen;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.se.SeContainer;
import jakarta.enterprise.inject.se.SeContainerInitializer;
import jakarta.inject.Inject;

/** Sends an event from one bean to another. */
public class Kitchen {
    @ApplicationScoped
    public static class Cook {
        private String dishes;

        @PostConstruct
        void start() {
            dishes = "bread";
        }

        void take(@Observes String order) {
            dishes += ", " + order;
        }

        public String dishes() {
            return dishes;
        }
    }

    @ApplicationScoped
    public static class Waiter {
        @Inject Event<String> orders;

        public void order(String dish) {
            orders.fire(dish);
        }
    }

    public static void main(String[] args) {
        try (SeContainer beans = SeContainerInitializer.newInstance().disableDiscovery()
                .addBeanClasses(Cook.class, Waiter.class).initialize()) {
            beans.select(Waiter.class).get().order("soup");
            if (!beans.select(Cook.class).get().dishes().equals("bread, soup")) throw new IllegalStateException("No soup");
        }
    }
}
