package billing;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import com.google.inject.assistedinject.Assisted;
import com.google.inject.assistedinject.FactoryModuleBuilder;
import com.google.inject.matcher.Matchers;
import javax.inject.Inject;
import javax.inject.Singleton;
import org.apache.commons.configuration2.Configuration;
import org.apache.commons.configuration2.builder.fluent.Configurations;
import org.apache.commons.configuration2.ex.ConfigurationException;

/** Makes an invoice through an injected factory, with settings from a file and a logged call. */
public class Billing extends AbstractModule {
    public interface Invoices {
        Invoice create(int net);
    }

    public static class Invoice {
        private final Configuration settings;
        private final int net;

        @Inject
        public Invoice(Configuration settings, @Assisted int net) {
            this.settings = settings;
            this.net = net;
        }

        public String print() {
            return settings.getString("title") + ": " + (net + net * settings.getInt("tax") / 100);
        }
    }

    @Override
    protected void configure() {
        install(new FactoryModuleBuilder().build(Invoices.class));
        bindInterceptor(Matchers.subclassesOf(Invoice.class), Matchers.any(), call -> {
            System.out.println("Calling " + call.getMethod().getName());
            return call.proceed();
        });
    }

    @Provides
    @Singleton
    Configuration settings() throws ConfigurationException {
        return new Configurations().properties(Billing.class.getResource("/billing.properties"));
    }

    public static void main(String[] args) {
        String text = Guice.createInjector(new Billing()).getInstance(Invoices.class).create(100).print();
        if (!text.equals("Invoice of Acme: 120")) throw new IllegalStateException(text);
    }
}
