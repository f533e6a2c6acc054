package app;

import javax.enterprise.context.ApplicationScoped;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;

/** Calls a scoped CDI bean through its proxy. */
public class Main {
    @ApplicationScoped
    public static class Counter {
        private int count;

        public int next() { return ++count; }
    }

    public static void main(String[] args) throws Exception {
        try (WeldContainer container = new Weld().disableDiscovery().beanClasses(Counter.class).initialize()) {
            container.select(Counter.class).get().next();
            check(container.select(Counter.class).get().next() == 2);
        }
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
