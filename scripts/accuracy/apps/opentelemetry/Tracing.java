package tracing;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.context.Scope;
import io.opentelemetry.exporter.logging.otlp.OtlpJsonLoggingSpanExporter;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.SimpleSpanProcessor;

/** Records a span and a count, and logs the span as JSON. */
public class Tracing {
    public static void main(String[] args) {
        SdkTracerProvider traces = SdkTracerProvider.builder()
                .addSpanProcessor(SimpleSpanProcessor.create(OtlpJsonLoggingSpanExporter.create())).build();
        OpenTelemetrySdk sdk = OpenTelemetrySdk.builder().setTracerProvider(traces).build();
        Span span = sdk.getTracer("shop").spanBuilder("checkout").setAttribute("items", 3).startSpan();
        try (Scope scope = span.makeCurrent()) {
            sdk.getMeter("shop").counterBuilder("orders").build().add(1);
            if (!Span.current().isRecording()) throw new IllegalStateException("Nothing is recorded");
        }
        span.end();
        traces.close();
    }
}
