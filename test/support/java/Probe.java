import java.io.BufferedReader;
import java.io.File;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringJoiner;

/**
 * Says which copy of each class or resource a loader finds, as one line of tab-separated answers.
 * Arguments are names to look up on the JVM's own class path. Without arguments, each line of stdin is a
 * class path, a tab and names, and gets a loader of its own.
 */
public class Probe {
  public static void main(String[] args) throws Exception {
    if (args.length > 0) {
      answer(ClassLoader.getSystemClassLoader(), args);
      return;
    }
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = lines.readLine()) != null; ) {
      String[] fields = line.split("\t");
      String[] paths = fields[0].split(File.pathSeparator);
      URL[] urls = new URL[paths.length];
      // The application class loader resolves links in the same way.
      for (int index = 0; index < paths.length; index++) urls[index] = new File(paths[index]).getCanonicalFile().toURI().toURL();
      answer(new URLClassLoader(urls, null), Arrays.copyOfRange(fields, 1, fields.length));
    }
  }

  private static void answer(ClassLoader loader, String[] names) {
    StringJoiner answers = new StringJoiner("\t");
    for (String name : names) {
      try {
        answers.add(name.contains("/") ? resource(loader, name) : mark(loader.loadClass(name)));
      } catch (Throwable thrown) {
        boolean isAbsent = thrown instanceof ClassNotFoundException && thrown.getCause() == null;
        answers.add(isAbsent ? "" : "!" + thrown.getClass().getSimpleName());
      }
    }
    System.out.println(answers);
  }

  private static String mark(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods()).map(Method::getName).findFirst().get();
  }

  private static String resource(ClassLoader loader, String name) throws Exception {
    try (InputStream in = loader.getResourceAsStream(name)) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
