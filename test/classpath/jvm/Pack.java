import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.spi.ToolProvider;

/** Runs the JDK's jar tool once for each line of tab-separated arguments on stdin. */
public class Pack {
  public static void main(String[] args) throws Exception {
    ToolProvider jar = ToolProvider.findFirst("jar").get();
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = lines.readLine()) != null; ) {
      if (jar.run(System.out, System.err, line.split("\t")) != 0) System.exit(1);
    }
  }
}
