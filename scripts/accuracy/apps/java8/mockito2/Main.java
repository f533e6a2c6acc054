package app;

import org.junit.Assert;
import org.junit.Test;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.mockito.Mockito;

/** Runs a JUnit test that mocks a class. */
public class Main {
    public static class Stock {
        public int count(String item) { return 0; }
    }

    public static class StockTest {
        @Test
        public void countsBolts() {
            Stock stock = Mockito.mock(Stock.class);
            Mockito.when(stock.count("bolts")).thenReturn(5);
            Assert.assertEquals(5, stock.count("bolts"));
            Mockito.verify(stock).count("bolts");
        }
    }

    public static void main(String[] args) throws Exception {
        Result result = JUnitCore.runClasses(StockTest.class);
        if (!result.wasSuccessful()) throw new IllegalStateException("A test failed", result.getFailures().get(0).getException());
        check(result.getRunCount() == 1);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
