package app;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import sun.misc.Signal;

/** A daemon with a pid file, a signal handler and a JMX counter, which works off a batch and logs it. */
public class Main {
    private static final Logger LOG = LogManager.getLogger(Main.class);

    public interface ProgressMBean {
        int getDone();
    }

    public static class Progress implements ProgressMBean {
        final AtomicInteger done = new AtomicInteger();

        @Override
        public int getDone() {
            return done.get();
        }
    }

    public static void main(String[] args) throws Exception {
        String pid = ManagementFactory.getRuntimeMXBean().getName().split("@")[0];
        Files.write(Paths.get("daemon.pid"), Collections.singleton(pid));
        ExecutorService workers = Executors.newFixedThreadPool(2);
        Signal.handle(new Signal("TERM"), signal -> workers.shutdownNow());
        MBeanServer server = ManagementFactory.getPlatformMBeanServer();
        ObjectName name = new ObjectName("app:type=Progress");
        Progress progress = new Progress();
        server.registerMBean(progress, name);
        for (int index = 0; index < 20; index++) {
            workers.execute(() -> LOG.info("Finished item {}", progress.done.incrementAndGet()));
        }
        workers.shutdown();
        check(workers.awaitTermination(20, TimeUnit.SECONDS) && server.getAttribute(name, "Done").equals(20));
        check(Files.readAllLines(Paths.get("daemon.log")).size() == 20);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
