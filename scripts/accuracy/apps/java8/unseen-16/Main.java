package app;

import java.util.Properties;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.quartz.CronScheduleBuilder;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobExecutionContext;
import org.quartz.Scheduler;
import org.quartz.TriggerBuilder;
import org.quartz.impl.StdSchedulerFactory;

/** Schedules a reminder with a cron expression, and waits for it. */
public class Main {
    static final BlockingQueue<String> SENT = new LinkedBlockingQueue<>();

    public static class Reminder implements Job {
        private String customer;

        public void setCustomer(String customer) {
            this.customer = customer;
        }

        @Override
        public void execute(JobExecutionContext context) {
            SENT.add("Reminder for " + customer);
        }
    }

    public static void main(String[] args) throws Exception {
        Properties settings = new Properties();
        settings.setProperty("org.quartz.scheduler.skipUpdateCheck", "true");
        settings.setProperty("org.quartz.threadPool.threadCount", "2");
        Scheduler scheduler = new StdSchedulerFactory(settings).getScheduler();
        scheduler.scheduleJob(
                JobBuilder.newJob(Reminder.class).usingJobData("customer", "Ada").build(),
                TriggerBuilder.newTrigger().withSchedule(CronScheduleBuilder.cronSchedule("* * * * * ?")).build());
        scheduler.start();
        check("Reminder for Ada".equals(SENT.poll(20, TimeUnit.SECONDS)));
        scheduler.shutdown(true);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
