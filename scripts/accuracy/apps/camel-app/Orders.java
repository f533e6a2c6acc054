package routing;

import org.apache.camel.CamelContext;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;

/** Routes an order by its content. */
public class Orders extends RouteBuilder {
    @Override
    public void configure() {
        from("direct:orders").choice()
                .when().jsonpath("$.items[?(@.price > 100)]").to("direct:review")
                .otherwise().setBody(constant("accepted"));
        from("direct:review").setHeader("customer").jsonpath("$.customer").setBody(simple("review ${header.customer}"));
    }

    public static void main(String[] args) throws Exception {
        CamelContext context = new DefaultCamelContext();
        context.addRoutes(new Orders());
        context.start();
        String order = "{\"customer\": \"Ada\", \"items\": [{\"price\": 250}]}";
        String verdict = context.createProducerTemplate().requestBody("direct:orders", order, String.class);
        if (!verdict.equals("review Ada")) throw new IllegalStateException(verdict);
        context.stop();
    }
}
