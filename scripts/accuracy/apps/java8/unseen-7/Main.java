package app;

import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Collections;
import org.apache.camel.CamelContext;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;

/** Picks up a file of orders, splits it, and routes each order by its content. */
public class Main {
    public static void main(String[] args) throws Exception {
        Files.createDirectory(Paths.get("inbox"));
        Files.write(Paths.get("inbox/orders.xml"),
                Collections.singleton("<orders><order country='DE'>17</order><order country='US'>18</order></orders>"));
        CamelContext context = new DefaultCamelContext();
        context.addRoutes(new RouteBuilder() {
            @Override
            public void configure() {
                from("file:inbox?initialDelay=0").split(xpath("/orders/order"))
                        .choice()
                        .when(xpath("/order[@country='US']")).transform().xpath("/order/text()", String.class).to("seda:export")
                        .otherwise().to("seda:home");
            }
        });
        context.start();
        check("18".equals(context.createConsumerTemplate().receiveBody("seda:export", 10000, String.class)));
        context.stop();
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
