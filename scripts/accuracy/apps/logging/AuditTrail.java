package audit;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.logging.log4j.LogManager;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** Writes through three logging APIs to one JSON file, asynchronously. */
public class AuditTrail {
    public static void main(String[] args) throws Exception {
        MDC.put("user", "ada");
        LoggerFactory.getLogger(AuditTrail.class).info("Signed in from {}", "Oslo");
        org.apache.log4j.Logger.getLogger("legacy").warn("The password is old");
        LogManager.getLogger("orders").error("Refused", new IllegalArgumentException("No stock"));
        LogManager.shutdown();
        int events = Files.readAllLines(Path.of("audit.json")).size();
        if (events != 3) throw new IllegalStateException(events + " events were written");
    }
}
