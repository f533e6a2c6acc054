import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs a test class on the JUnit Platform. It calls only what 1.0 had, so that no move breaks the runner itself. */
public class RunPlatform {
    public static void main(String[] args) throws Throwable {
        var request = LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectClass(args[0])).build();
        var listener = new SummaryGeneratingListener();
        LauncherFactory.create().execute(request, listener);
        for (var failure : listener.getSummary().getFailures()) throw failure.getException();
        if (listener.getSummary().getTestsSucceededCount() == 0) throw new IllegalStateException("No test ran");
    }
}
