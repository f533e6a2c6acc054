import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Merges releases into one file, in the format that src/platform/platform-data.ts describes. */
final class DataWriter {
  /** The facts about one class or package, each with the mask of the releases in which it holds. */
  private static final class Facts extends TreeMap<String, Integer> {
    void add(String fact, Release release) {
      merge(fact, 1 << release.number, (a, b) -> a | b);
    }
  }

  private final Facts modules = new Facts();
  private final SortedMap<String, Facts> packages = new TreeMap<>();
  private final Map<String, SortedMap<String, Facts>> classesByPackage = new TreeMap<>();

  void add(Release release) {
    for (String module : release.modules) modules.add(module, release);
    release.moduleOfPackage.forEach((name, module) -> {
      String flags = (release.exported.contains(name) ? "e" : "") + (release.resolved.contains(module) ? "r" : "");
      packages.computeIfAbsent(name, key -> new Facts()).add((release.number > 8 ? module : "") + "," + flags, release);
    });
    for (String name : release.hidden) factsOf(name).add("h", release);
    for (Stub stub : release.classes.values()) {
      Facts facts = factsOf(stub.name());
      String lists = String.join(",", stub.interfaces()) + " " + String.join(",", stub.permitted());
      facts.add("c " + stub.access() + " " + stub.superName() + " " + lists, release);
      stub.members().forEach((member, access) -> facts.add("m " + access + " " + member, release));
    }
  }

  void write(Path file) throws IOException {
    var index = new StringBuilder(masked(modules));
    var chunks = new ByteArrayOutputStream();
    for (var entry : packages.entrySet()) {
      var classes = classesByPackage.get(entry.getKey());
      int start = chunks.size();
      if (classes != null) chunks.write(deflate(chunkOf(classes)));
      index.append("\n" + entry.getKey() + " " + start + " " + chunks.size() + " " + masked(entry.getValue()));
    }
    byte[] packedIndex = deflate(index.toString());
    try (var out = new DataOutputStream(Files.newOutputStream(file))) {
      out.writeInt(packedIndex.length);
      out.write(packedIndex);
      chunks.writeTo(out);
    }
  }

  private Facts factsOf(String className) {
    return classesByPackage
        .computeIfAbsent(Stub.packageOf(className), key -> new TreeMap<>())
        .computeIfAbsent(className.substring(className.lastIndexOf('/') + 1), key -> new Facts());
  }

  private static String masked(Facts facts) {
    return String.join(" ", facts.entrySet().stream().map(fact -> fact.getValue() + "," + fact.getKey()).toList());
  }

  /** Members with the same releases and flags share a line, so that the reader skips or takes them together. */
  private static String chunkOf(SortedMap<String, Facts> classes) {
    var text = new StringBuilder();
    classes.forEach((name, facts) -> {
      var lines = new TreeMap<String, List<String>>();
      facts.forEach((fact, mask) -> {
        int split = fact.startsWith("m ") ? fact.lastIndexOf(' ') : fact.length();
        lines.computeIfAbsent(mask + " " + fact.substring(0, split), key -> new ArrayList<>()).add(fact.substring(split));
      });
      text.append('#').append(name).append('\n');
      lines.forEach((start, members) -> text.append(start).append(String.join("", members)).append('\n'));
    });
    return text.toString();
  }

  private static byte[] deflate(String text) throws IOException {
    if (!US_ASCII.newEncoder().canEncode(text)) throw new IOException("The format holds only ASCII names");
    var bytes = new ByteArrayOutputStream();
    try (var deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        var out = new DeflaterOutputStream(bytes, deflater)) {
      out.write(text.getBytes(US_ASCII));
    }
    return bytes.toByteArray();
  }
}
