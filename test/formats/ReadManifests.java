import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.logging.LogManager;

/** For each line of hex on stdin, prints "invalid", or the manifest's facts in hex with spaces between them. */
public class ReadManifests {
  public static void main(String[] args) throws Exception {
    LogManager.getLogManager().reset();
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = lines.readLine()) != null; ) {
      try {
        Manifest manifest = new Manifest(new ByteArrayInputStream(HexFormat.of().parseHex(line)));
        StringJoiner facts = new StringJoiner(" ");
        add(facts, "", manifest.getMainAttributes());
        manifest.getEntries().forEach((name, attributes) -> add(facts, "[" + name + "] ", attributes));
        System.out.println(facts);
      } catch (java.io.IOException rejected) {
        System.out.println("invalid");
      }
    }
  }

  private static void add(StringJoiner facts, String section, Attributes attributes) {
    attributes.forEach((name, value) -> {
      String fact = section + name.toString().toLowerCase(Locale.ROOT) + "=" + value;
      facts.add(HexFormat.of().formatHex(fact.getBytes(StandardCharsets.UTF_8)));
    });
  }
}
