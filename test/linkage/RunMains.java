import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;

/** Runs app.Main for each class path on stdin, in a loader of its own. Prints what it throws, and a form feed. */
public class RunMains {
  public static void main(String[] args) throws Exception {
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = lines.readLine()) != null; ) {
      String[] paths = line.split(File.pathSeparator);
      URL[] urls = new URL[paths.length];
      for (int index = 0; index < paths.length; index++) urls[index] = new File(paths[index]).toURI().toURL();
      try (URLClassLoader loader = new URLClassLoader(urls, ClassLoader.getSystemClassLoader().getParent())) {
        loader.loadClass("app.Main").getMethod("main", String[].class).invoke(null, (Object) args);
      } catch (InvocationTargetException thrown) {
        thrown.getCause().printStackTrace(System.out);
      } catch (LinkageError thrown) {
        thrown.printStackTrace(System.out);
      }
      System.out.print('\f');
    }
    System.out.flush();
  }
}
