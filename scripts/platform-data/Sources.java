import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;

/** Reads releases from a JDK. */
final class Sources {
  private static final Pattern RESOLVED_MODULE = Pattern.compile("jrt:/(\\S+)");

  /** Entries of ct.sym are `releases/module/class.sig`, with one base-36 digit for each release. */
  static SortedMap<Integer, Release> readCtSym(Path javaHome) throws IOException {
    var releases = new TreeMap<Integer, Release>();
    try (var zip = new ZipFile(javaHome.resolve("lib/ct.sym").toFile())) {
      for (var entry : Collections.list(zip.entries())) {
        if (!entry.getName().endsWith(".sig") || entry.getName().endsWith("/package-info.sig")) continue;
        String[] path = entry.getName().split("/", 3);
        byte[] bytes = zip.getInputStream(entry).readAllBytes();
        Stub stub = path[2].equals("module-info.sig") ? null : Stub.of(bytes);
        for (char digit : path[0].toCharArray()) {
          Release release = releases.computeIfAbsent(Character.digit(digit, 36), Release::new);
          if (stub == null) release.addModule(path[1], bytes);
          else release.add(path[1], stub);
        }
      }
    }
    return releases;
  }

  /** Every class of Java 8's boot class path. Only packages that `listed` exports count as exported. */
  static Release readJava8(Path javaHome, Release listed) throws IOException {
    var release = new Release(8);
    for (String jar : List.of("rt.jar", "jce.jar", "jsse.jar")) {
      try (var zip = new ZipFile(javaHome.resolve("jre/lib").resolve(jar).toFile())) {
        for (var entry : Collections.list(zip.entries())) {
          if (!entry.getName().endsWith(".class") || entry.getName().endsWith("/package-info.class")) continue;
          Stub stub = Stub.of(zip.getInputStream(entry).readAllBytes());
          release.add(listed.moduleOfPackage.getOrDefault(Stub.packageOf(stub.name()), "java.base"), stub);
        }
      }
    }
    release.exported.addAll(listed.exported);
    return release;
  }

  /** Every class of an installed JDK, internals included. */
  static Release readRuntime(int number, Path javaHome) throws IOException {
    var release = new Release(number);
    try (var image = FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", javaHome.toString()));
        var files = Files.walk(image.getPath("/modules"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        String module = file.getName(1).toString();
        if (file.endsWith("module-info.class")) release.addModule(module, Files.readAllBytes(file));
        else if (!file.endsWith("package-info.class")) release.add(module, Stub.of(Files.readAllBytes(file)));
      }
    }
    String java = javaHome.resolve("bin/java").toString();
    var process = new ProcessBuilder(java, "--show-module-resolution", "-version").redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes());
    if (!output.contains("version \"" + number)) throw new IOException(javaHome + " is not JDK " + number);
    RESOLVED_MODULE.matcher(output).results().forEach(match -> release.resolved.add(match.group(1)));
    return release;
  }
}
