package jarclash.launcher;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Finds a module's jarclash.config.json, and the files that it has an audit read. */
final class Configuration {
  private static final List<String> FILE_KEYS =
      Arrays.asList(
          "provided", "endorsed", "classLog", "graph", "jaxpProperties", "repository", "baseline");

  private static final String STRING = "(\"(?:[^\"\\\\]++|\\\\.)*+\")";
  private static final Pattern COMMENT = Pattern.compile(STRING + "|//.*|(?s:/\\*.*?\\*/)");
  private static final Pattern LAST_COMMA = Pattern.compile(STRING + "|,(?=\\s*[]}])");

  /** From the first part of a path that has a wildcard. */
  private static final Pattern GLOB = Pattern.compile("[^/]*[*?\\[{(].*");

  private static final Pattern ARCHIVE = Pattern.compile("(?i).*\\.(jar|war|ear|zip)");

  private Configuration() {}

  /** The nearest one in the folder or above it, or null. */
  static Path of(Path folder) {
    if (folder == null) {
      return null;
    }
    Path file = folder.resolve("jarclash.config.json");
    return Files.isRegularFile(file) ? file : of(folder.getParent());
  }

  /** Null where they cannot be told. If the file is wrong, jarclash itself will say how. */
  static List<Path> filesNamedBy(Path config) {
    List<Path> files = new ArrayList<>();
    try {
      JsonObject keys = parse(config);
      for (String key : FILE_KEYS) {
        for (JsonElement value : valuesOf(keys.get(key))) {
          Path file = fileOf(config, value.getAsString(), key.equals("provided"));
          if (file == null) {
            return null;
          }
          files.add(file);
        }
      }
      return files;
    } catch (IOException
        | JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | InvalidPathException e) {
      return null;
    }
  }

  private static JsonObject parse(Path config) throws IOException {
    byte[] bytes = Files.readAllBytes(config);
    boolean isWide = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
    String text = new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    String json = LAST_COMMA.matcher(COMMENT.matcher(text).replaceAll("$1")).replaceAll("$1");
    return JsonParser.parseString(json).getAsJsonObject();
  }

  private static Iterable<JsonElement> valuesOf(JsonElement value) {
    if (value == null) {
      return Collections.emptyList();
    }
    return value.isJsonArray() ? value.getAsJsonArray() : Collections.singletonList(value);
  }

  /** A glob counts by its folder. Null for a class path, or a file that may list further ones. */
  private static Path fileOf(Path config, String spelling, boolean isInput) {
    String path = spelling.replace('\\', '/');
    if (!isInput) {
      return config.resolveSibling(path).normalize();
    }
    Path file = config.resolveSibling(GLOB.matcher(path).replaceFirst("")).normalize();
    boolean isList = path.startsWith("@") || path.contains(";") || path.lastIndexOf(':') > 1;
    return !isList && (Files.isDirectory(file) || ARCHIVE.matcher(path).matches()) ? file : null;
  }
}
