package app;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import javax.inject.Inject;
import javax.inject.Singleton;

/** Wires a checkout from a module. */
public class Main {
    public interface Tax { int on(int net); }

    @Singleton
    public static class FlatTax implements Tax {
        public int on(int net) { return net / 5; }
    }

    public static class Checkout {
        private final Tax tax;

        @Inject public Checkout(Tax tax) { this.tax = tax; }

        int total(int net) { return net + tax.on(net); }
    }

    static class Shop extends AbstractModule {
        @Override protected void configure() { bind(Tax.class).to(FlatTax.class); }
    }

    public static void main(String[] args) throws Exception {
        check(Guice.createInjector(new Shop()).getInstance(Checkout.class).total(100) == 120);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
