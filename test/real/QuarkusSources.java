import io.quarkus.bootstrap.runner.SerializedApplication;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints the jar from which a fast-jar's own loader takes each named class. */
public class QuarkusSources {
  public static void main(String[] args) throws Exception {
    Path root = Path.of(args[0]);
    var index = Files.newInputStream(root.resolve("quarkus/quarkus-application.dat"));
    ClassLoader loader = SerializedApplication.read(index, root).getRunnerClassLoader();
    for (int i = 1; i < args.length; i++) {
      var source = loader.loadClass(args[i]).getProtectionDomain().getCodeSource().getLocation();
      System.out.println(source.getPath().replaceAll(".*/", ""));
    }
  }
}
