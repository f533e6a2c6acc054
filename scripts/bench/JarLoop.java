import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The least that a duplicate checker on the JVM must do: open each jar, read its manifest, index its class names. */
public class JarLoop {
  public static void main(String[] args) throws IOException {
    Map<String, List<File>> jarsByClass = new HashMap<>();
    for (File file : new File(args[0]).listFiles((directory, name) -> name.endsWith(".jar"))) {
      try (JarFile jar = new JarFile(file, false)) {
        jar.getManifest();
        for (JarEntry entry : Collections.list(jar.entries())) {
          if (entry.getName().endsWith(".class")) {
            jarsByClass.computeIfAbsent(entry.getName(), name -> new ArrayList<>()).add(file);
          }
        }
      }
    }
    System.out.println(jarsByClass.size());
  }
}
