import java.io.DataInputStream;
import java.io.File;
import java.lang.reflect.Executable;
import java.util.Arrays;

/** What the programs of the cases share. It reaches classes that javac could not, or may not, name. */
public class Driver {
  protected static void print(Object value) {
    System.out.println(value);
  }

  protected static void load(String... names) throws Exception {
    for (String name : names) Class.forName(name, false, Driver.class.getClassLoader());
  }

  protected static void construct(String name, Object... arguments) throws Exception {
    accepting(Class.forName(name).getDeclaredConstructors(), name, arguments).newInstance(arguments);
  }

  protected static void call(String owner, String name, Object... arguments) throws Exception {
    accepting(Class.forName(owner).getDeclaredMethods(), name, arguments).invoke(null, arguments);
  }

  protected static String jarOf(Class<?> type) {
    if (type.getModule().isNamed()) return "jdk";
    return new File(type.getProtectionDomain().getCodeSource().getLocation().getPath()).getName();
  }

  protected static int majorVersionOf(String name) throws Exception {
    try (var in = new DataInputStream(ClassLoader.getSystemResourceAsStream(name.replace('.', '/') + ".class"))) {
      return (int) (in.readLong() & 0xffff);
    }
  }

  private static <T extends Executable> T accepting(T[] candidates, String name, Object[] arguments) {
    T found = Arrays.stream(candidates).filter(it -> it.getName().equals(name) && accepts(it, arguments)).findFirst().get();
    found.setAccessible(true);
    return found;
  }

  private static boolean accepts(Executable executable, Object[] arguments) {
    Class<?>[] types = executable.getParameterTypes();
    if (types.length != arguments.length) return false;
    for (int index = 0; index < types.length; index++) {
      if (!types[index].isInstance(arguments[index])) return false;
    }
    return true;
  }
}
