import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.glassfish.embeddable.GlassFish;
import org.glassfish.embeddable.GlassFishProperties;
import org.glassfish.embeddable.GlassFishRuntime;

/** Each line of stdin names an EAR and a WAR in it, whose Hook leaves its loader in the system properties. */
public class Payaras {
  private static final String NO_WEB_START = "--property=java-web-start-enabled=false";

  /** Payara's own configuration, on free loopback ports, and without its cluster and its calls home. */
  private static String offlineDomain() throws Exception {
    return new String(Payaras.class.getResourceAsStream("/config/domain.xml").readAllBytes())
        .replace("0.0.0.0", "127.0.0.1")
        .replaceAll("<network-listener port=\"\\d+\"", "<network-listener address=\"127.0.0.1\" port=\"0\"")
        .replaceAll("(?s)<iiop-listener .*</iiop-listener>", "")
        .replace("<iiop-service>", "<jms-service type=\"DISABLED\"><jms-host name=\"default_JMS_host\" host=\"127.0.0.1\" port=\"0\" lazy-init=\"false\"/></jms-service><iiop-service>")
        .replace("<jmx-connector ", "<jmx-connector enabled=\"false\" ")
        .replace("<hazelcast-config-specific-configuration>",
            "<phone-home-runtime-configuration enabled=\"false\"/><hazelcast-config-specific-configuration enabled=\"false\">");
  }

  public static void main(String[] args) throws Exception {
    // The server has threads that would keep a failed run alive.
    Thread.currentThread().setUncaughtExceptionHandler((thread, thrown) -> {
      thrown.printStackTrace();
      Runtime.getRuntime().halt(1);
    });
    var out = System.out;
    System.setOut(System.err);
    System.setProperty("glassfish.embedded.tmpdir", args[0]);
    GlassFishProperties properties = new GlassFishProperties();
    properties.setConfigFileURI(Files.writeString(Path.of(args[0], "domain.xml"), offlineDomain()).toUri().toString());
    GlassFish payara = GlassFishRuntime.bootstrap().newGlassFish(properties);
    payara.start();
    // To deploy a client it copies stubs from this jar, which only the full server has. They are never run.
    Path modules = Files.createDirectories(Path.of(System.getProperty("com.sun.aas.installRoot"), "modules"));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Class-Path", "");
    try (var jar = new JarOutputStream(Files.newOutputStream(modules.resolve("gf-client-module.jar")), manifest)) {
      for (String name : List.of("AppClientFacade", "AppClientGroupFacade"))
        jar.putNextEntry(new JarEntry("org/glassfish/appclient/client/" + name + ".class"));
    }
    String deployed = null;
    for (List<String> fields : Ask.input()) {
      String[] open = fields.get(0).split(File.pathSeparator);
      if (!open[0].equals(deployed) && payara.getDeployer().deploy(new File(open[0]), NO_WEB_START) == null)
        throw new IllegalStateException(open[0] + " was not deployed");
      deployed = open[0];
      ClassLoader loader = (ClassLoader) System.getProperties().get("loader/" + open[1]);
      System.setOut(out);
      Ask.answerAll(loader, fields.subList(1, fields.size()));
      System.setOut(System.err);
    }
    Runtime.getRuntime().halt(0);
  }
}
