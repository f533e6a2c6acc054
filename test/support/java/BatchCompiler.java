import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import javax.tools.ToolProvider;

/** Runs javac once for each line of tab-separated arguments on stdin, all in one JVM. */
public class BatchCompiler {
  public static void main(String[] args) throws Exception {
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = lines.readLine()) != null; ) {
      if (ToolProvider.getSystemJavaCompiler().run(null, null, null, line.split("\t")) != 0) System.exit(1);
    }
  }
}
