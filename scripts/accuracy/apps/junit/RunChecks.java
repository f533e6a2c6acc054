package checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.mockito.Mockito.when;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

/** Runs a small test suite through the launcher. */
public class RunChecks {
    public interface Rates {
        int of(String currency);
    }

    @ExtendWith(MockitoExtension.class)
    static class RatesTest {
        @Mock Rates rates;

        @ParameterizedTest
        @CsvSource({"EUR, 2", "CHF, 3"})
        void converts(String currency, int rate) {
            when(rates.of(currency)).thenReturn(rate);
            assertThat(10 * rates.of(currency)).isBetween(20, 30);
        }

        @Test
        void refusesWords() {
            assertThrows(NumberFormatException.class, () -> Integer.parseInt("ten"));
        }
    }

    public static void main(String[] args) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(LauncherDiscoveryRequestBuilder.request().selectors(selectClass(RatesTest.class)).build(), listener);
        TestExecutionSummary summary = listener.getSummary();
        if (summary.getTotalFailureCount() > 0) {
            throw new IllegalStateException("A test failed", summary.getFailures().get(0).getException());
        }
        if (summary.getTestsSucceededCount() != 3) throw new IllegalStateException("Not all tests ran");
    }
}
