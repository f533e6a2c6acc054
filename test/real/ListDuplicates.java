import java.io.File;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Prints each class that more than one of the given jars holds, as this JVM reads multi-release jars. */
public class ListDuplicates {
  public static void main(String[] paths) throws Exception {
    Set<String> seen = new HashSet<>();
    Set<String> duplicates = new TreeSet<>();
    for (String path : paths) {
      try (JarFile jar = new JarFile(new File(path), false, JarFile.OPEN_READ, Runtime.version())) {
        jar.versionedStream()
            .map(JarEntry::getName)
            .filter(name -> name.endsWith(".class") && !name.startsWith("META-INF/"))
            .filter(name -> !name.matches("(.*/)?(module|package)-info\\.class"))
            .distinct()
            .filter(name -> !seen.add(name))
            .forEach(name -> duplicates.add(name.replaceAll("\\.class$", "").replace('/', '.')));
      }
    }
    duplicates.forEach(System.out::println);
  }
}
