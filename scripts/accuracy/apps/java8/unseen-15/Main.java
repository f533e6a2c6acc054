package app;

import org.assertj.core.api.Assertions;
import org.easymock.EasyMock;
import org.testng.ITestResult;
import org.testng.TestListenerAdapter;
import org.testng.TestNG;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Runs a data-driven test of a service whose collaborator is mocked. */
public class Main {
    public static class RateDao {
        public int percentFor(String country) {
            throw new UnsupportedOperationException("No database");
        }
    }

    static int gross(RateDao rates, String country, int net) {
        return net + net * rates.percentFor(country) / 100;
    }

    public static class TaxTest {
        @DataProvider
        public Object[][] countries() {
            return new Object[][] {{"DE", 19, 238}, {"FR", 20, 240}};
        }

        @Test(dataProvider = "countries")
        public void addsTax(String country, int percent, int expected) {
            RateDao rates = EasyMock.createMock(RateDao.class);
            EasyMock.expect(rates.percentFor(country)).andReturn(percent);
            EasyMock.replay(rates);
            Assertions.assertThat(gross(rates, country, 200)).isEqualTo(expected);
            EasyMock.verify(rates);
        }
    }

    public static void main(String[] args) throws Throwable {
        TestListenerAdapter results = new TestListenerAdapter();
        TestNG tests = new TestNG();
        tests.setTestClasses(new Class<?>[] {TaxTest.class});
        tests.addListener(results);
        tests.run();
        for (ITestResult failed : results.getFailedTests()) throw failed.getThrowable();
        check(results.getPassedTests().size() == 2);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
