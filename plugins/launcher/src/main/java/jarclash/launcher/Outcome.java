package jarclash.launcher;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** How a program ended, and all that it printed. */
public final class Outcome {
  /** What a long audit logs ahead of its report, which is stale by the time it is shown. */
  private static final Pattern PROGRESS =
      Pattern.compile("\\A(?:[A-Z][^:\\n]*: [\\d,]+ (?:of \\d+|steps)\\R)++");

  public final int status;
  public final String output;

  private Outcome(int status, String output) {
    this.status = status;
    this.output = output;
  }

  static Outcome passed(String output) {
    return new Outcome(0, output);
  }

  Outcome under(String title) {
    return new Outcome(status, title + "\n" + output);
  }

  Outcome followedBy(String line) {
    return new Outcome(status, output + "\n" + line);
  }

  Outcome unfinished() {
    return new Outcome(2, output);
  }

  /** For a run of jarclash, as against a pass or a job that it could not do. */
  boolean foundProblems() {
    return status == 1;
  }

  static Outcome of(ProcessBuilder program) throws IOException {
    Process process = program.redirectErrorStream(true).start();
    try {
      process.getOutputStream().close();
      String output = IOUtils.toString(process.getInputStream(), StandardCharsets.UTF_8);
      return new Outcome(process.waitFor(), PROGRESS.matcher(output).replaceFirst("").trim());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      process.destroy();
    }
  }
}
