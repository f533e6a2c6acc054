import java.util.List;
import org.testng.ITestResult;
import org.testng.TestListenerAdapter;
import org.testng.TestNG;

/** Runs a test class with TestNG. The listener goes in by its class, since addListener differs between releases. */
public class RunTestNg extends TestListenerAdapter {
    private static RunTestNg results;

    public RunTestNg() {
        results = this;
    }

    public static void main(String[] args) throws Throwable {
        var testng = new TestNG(false);
        testng.setTestClasses(new Class<?>[] {Class.forName(args[0])});
        testng.setListenerClasses(List.of(RunTestNg.class));
        testng.run();
        for (var failures : List.of(results.getConfigurationFailures(), results.getFailedTests(), results.getSkippedTests()))
            for (ITestResult failure : failures) throw new IllegalStateException(failure.getName(), failure.getThrowable());
        if (results.getPassedTests().isEmpty()) throw new IllegalStateException("No test ran");
    }
}
