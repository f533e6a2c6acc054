import org.junit.runner.JUnitCore;

/** Runs a test class with JUnit 4. */
public class RunJUnit4 {
    public static void main(String[] args) throws Throwable {
        var result = new JUnitCore().run(Class.forName(args[0]));
        for (var failure : result.getFailures()) throw failure.getException();
        if (result.getRunCount() == 0) throw new IllegalStateException("No test ran");
    }
}
