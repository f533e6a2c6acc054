import java.lang.reflect.Member;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Prints each name under which reflection finds a field or a method in a class of java.base below java/. */
public final class DeclaredNames {
  private DeclaredNames() {}

  public static void main(String[] args) throws Exception {
    Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
    try (Stream<Path> files = Files.walk(base.resolve("java"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        String name = base.relativize(file).toString().replace(".class", "");
        Class<?> type = Class.forName(name.replace('/', '.'), false, null);
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(member -> !member.isSynthetic())
            .forEach(member -> System.out.println(name + " " + member.getName()));
      }
    }
  }
}
