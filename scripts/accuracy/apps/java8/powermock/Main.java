package app;

import org.junit.Assert;
import org.junit.Test;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.RunWith;
import org.powermock.api.mockito.PowerMockito;
import org.powermock.core.classloader.annotations.PrepareForTest;
import org.powermock.modules.junit4.PowerMockRunner;

/** Runs a JUnit test that mocks a static method. */
public class Main {
    public static class Stock {
        public static int count(String item) { return 0; }
    }

    @RunWith(PowerMockRunner.class)
    @PrepareForTest(Stock.class)
    public static class StockTest {
        @Test
        public void countsBolts() {
            PowerMockito.mockStatic(Stock.class);
            PowerMockito.when(Stock.count("bolts")).thenReturn(5);
            Assert.assertEquals(5, Stock.count("bolts"));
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
