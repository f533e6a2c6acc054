package shop;

import jakarta.annotation.PostConstruct;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.time.LocalDate;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.client.RestTemplate;

/** Takes a validated order over HTTP. */
@SpringBootApplication
@RestController
public class ShopApplication {
    public static class Order {
        @Min(1) public int count;
        public LocalDate due;
    }

    @Value("${shop.delivery-days}") int deliveryDays;

    @PostConstruct
    void open() {
        System.out.println("Delivering in " + deliveryDays + " days");
    }

    @PostMapping("/orders")
    public Order place(@Valid @RequestBody Order order) {
        order.due = LocalDate.now().plusDays(deliveryDays);
        return order;
    }

    public static void main(String[] args) {
        try (ConfigurableApplicationContext context = SpringApplication.run(ShopApplication.class, args)) {
            Order order = new Order();
            order.count = 2;
            String url = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + "/orders";
            if (new RestTemplate().postForObject(url, order, Order.class).due == null) throw new IllegalStateException("No date");
        }
    }
}
