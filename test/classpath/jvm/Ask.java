import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.stream.Collectors;

/**
 * Answers questions about a class loader, a line for each. Arguments are questions for the context loader. Without
 * any, each line of stdin is a class path and its questions, and gets an application class loader of its own.
 */
public class Ask {
  public static void main(String[] args) throws Exception {
    if (args.length > 0) {
      answerAll(Thread.currentThread().getContextClassLoader(), Arrays.asList(args));
      return;
    }
    for (List<String> fields : input()) answerAll(applicationLoader(fields.get(0)), fields.subList(1, fields.size()));
  }

  public static List<List<String>> input() {
    BufferedReader reader = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    return reader.lines().map(line -> List.of(line.split("\t"))).toList();
  }

  /** The JDK's own class: a URLClassLoader treats the JDK's packages differently. */
  private static ClassLoader applicationLoader(String classPath) throws Exception {
    Constructor<?> path = Class.forName("jdk.internal.loader.URLClassPath").getDeclaredConstructor(String.class, boolean.class);
    Constructor<?> loader = ClassLoader.getSystemClassLoader().getClass().getDeclaredConstructors()[0];
    path.setAccessible(true);
    loader.setAccessible(true);
    return (ClassLoader) loader.newInstance(ClassLoader.getPlatformClassLoader(), path.newInstance(classPath, false));
  }

  public static void answerAll(ClassLoader loader, List<String> questions) {
    Properties properties = (Properties) System.getProperties().clone();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    for (String question : questions) {
      String[] words = question.split(" ", 3);
      try {
        System.out.println(answer(loader, words[0], words[1], words.length > 2 ? words[2] : ""));
      } catch (Throwable thrown) {
        System.out.println(failure(thrown instanceof InvocationTargetException ? thrown.getCause() : thrown));
      }
    }
    Thread.currentThread().setContextClassLoader(context);
    System.setProperties(properties);
  }

  public static String failure(Throwable thrown) {
    String text = thrown.getClass().getSimpleName() + ": " + String.valueOf(thrown.getMessage()).replaceAll("\\s+", " ");
    return "!" + text + (thrown.getCause() == null ? "" : " " + failure(thrown.getCause()));
  }

  private static String answer(ClassLoader loader, String verb, String name, String more) throws Exception {
    return switch (verb) {
      case "class" -> describe(Class.forName(name, false, loader));
      case "resource" -> String.valueOf(loader.getResource(name));
      case "compatible" -> String.valueOf(Class.forName(name, false, loader).getPackage().isCompatibleWith(more));
      case "first" -> ServiceLoader.load(loader.loadClass(name)).findFirst().get().getClass().getName();
      case "all" -> ServiceLoader.load(loader.loadClass(name)).stream().map(each -> each.get().getClass().getName()).toList().toString();
      case "factory" -> origin(newFactory(name).getClass());
      case "log" -> log(loader, name);
      case "set" -> String.valueOf(System.setProperty(name, more));
      default -> throw new IllegalArgumentException(verb);
    };
  }

  private static String location(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation().getProtocol().equals("jrt") ? "jdk" : source.getLocation().toString();
  }

  private static String origin(Class<?> type) {
    return type.getName() + "\t" + location(type);
  }

  private static String describe(Class<?> type) {
    Package p = type.getPackage();
    return Arrays.asList(
            location(type), type.getResource('/' + type.getName().replace('.', '/') + ".class"),
            p.getSpecificationTitle(), p.getSpecificationVersion(), p.getSpecificationVendor(),
            p.getImplementationTitle(), p.getImplementationVersion(), p.getImplementationVendor(), p.isSealed())
        .stream().map(String::valueOf).collect(Collectors.joining("\t"));
  }

  @SuppressWarnings("deprecation")
  private static Object newFactory(String name) throws Exception {
    return switch (name) {
      case "org.xml.sax.XMLReader" -> org.xml.sax.helpers.XMLReaderFactory.createXMLReader();
      case "javax.xml.validation.SchemaFactory" -> javax.xml.validation.SchemaFactory.newInstance("http://www.w3.org/2001/XMLSchema");
      default -> Class.forName(name).getMethod("newInstance").invoke(null);
    };
  }

  /** Logs through SLF4J, and gives back all that was printed. */
  private static String log(ClassLoader loader, String message) throws Exception {
    PrintStream out = System.out, err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true));
    System.setErr(System.out);
    try {
      Object logger = loader.loadClass("org.slf4j.LoggerFactory").getMethod("getLogger", String.class).invoke(null, "app");
      loader.loadClass("org.slf4j.Logger").getMethod("error", String.class).invoke(logger, message);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    return printed.toString().replaceAll("\\s+", " ");
  }
}
