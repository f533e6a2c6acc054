package retries;

import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.circuitbreaker.CircuitBreakerRegistry;
import io.github.resilience4j.micrometer.tagged.TaggedCircuitBreakerMetrics;
import io.github.resilience4j.retry.Retry;
import io.micrometer.prometheus.PrometheusConfig;
import io.micrometer.prometheus.PrometheusMeterRegistry;

/** Makes a call behind a retry and a circuit breaker, and finds it in the metrics. */
public class Retries {
    public static void main(String[] args) {
        PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        CircuitBreakerRegistry breakers = CircuitBreakerRegistry.ofDefaults();
        TaggedCircuitBreakerMetrics.ofCircuitBreakerRegistry(breakers).bindTo(meters);
        CircuitBreaker breaker = breakers.circuitBreaker("prices");
        int price = Retry.ofDefaults("prices").executeSupplier(breaker.decorateSupplier(() -> 42));
        if (price != 42 || !meters.scrape().contains("prices")) throw new IllegalStateException("The call is not counted");
    }
}
