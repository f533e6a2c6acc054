package prices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.math.BigDecimal;
import java.util.function.Function;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class PricesTest {
    @Mock
    Function<String, BigDecimal> prices;

    @Test
    void looksUpAPrice() {
        when(prices.apply("tea")).thenReturn(BigDecimal.TEN);
        assertEquals(10, prices.apply("tea").intValue());
        verify(prices).apply("tea");
    }

    @ParameterizedTest
    @CsvSource({"1.50, 150", "20, 2000"})
    void countsCents(String price, int cents) {
        assertEquals(cents, new BigDecimal(price).movePointRight(2).intValue());
    }

    @Nested
    class BadInput {
        @Test
        void isRefused() {
            assertThrows(NumberFormatException.class, () -> new BigDecimal("free"));
        }
    }
}
