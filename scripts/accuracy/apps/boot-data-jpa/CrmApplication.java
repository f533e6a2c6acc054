package crm;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.domain.PageRequest;

/** Saves a customer and finds it through a repository. */
@SpringBootApplication
public class CrmApplication {
    public static void main(String[] args) {
        try (ConfigurableApplicationContext context = SpringApplication.run(CrmApplication.class, args)) {
            Customers customers = context.getBean(Customers.class);
            Customer customer = new Customer();
            customer.city = "Oslo";
            customers.save(customer);
            if (customers.findByCity("Oslo", PageRequest.of(0, 5)).isEmpty()) throw new IllegalStateException("Not found");
        }
    }
}
