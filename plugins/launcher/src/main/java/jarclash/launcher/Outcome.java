package jarclash.launcher;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.IOUtils;

/** How a program ended, and all that it printed. */
public final class Outcome {
  public final int status;
  public final String output;

  private Outcome(int status, String output) {
    this.status = status;
    this.output = output;
  }

  /** For a run of jarclash, as against a pass or a job that it could not do. */
  public boolean foundProblems() {
    return status == 1;
  }

  static Outcome of(ProcessBuilder program) throws IOException {
    Process process = program.redirectErrorStream(true).start();
    try {
      process.getOutputStream().close();
      String output = IOUtils.toString(process.getInputStream(), StandardCharsets.UTF_8);
      return new Outcome(process.waitFor(), output.trim());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      process.destroy();
    }
  }
}
