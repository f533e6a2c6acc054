package jarclash.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;

/** A class path of a module. Each has files of its own, so none makes another's baseline stale. */
public final class Scope {
  public final String name;

  /** Ends the names of the files of each scope after the first. */
  final String suffix;

  private Scope(String name, String suffix) {
    this.name = name;
    this.suffix = suffix;
  }

  /** Those that the setting names, with commas. */
  public static List<Scope> listOf(String setting) throws LaunchException {
    List<Scope> scopes = new ArrayList<>();
    String[] names = String.valueOf(setting).trim().split("\\s*,\\s*", -1);
    for (String name : new LinkedHashSet<>(Arrays.asList(names))) {
      if (!Arrays.asList("runtime", "compile", "test").contains(name)) {
        throw new LaunchException(
            "The scope is runtime, compile or test, and not \"" + name + "\".");
      }
      scopes.add(new Scope(name, scopes.isEmpty() ? "" : "-" + name));
    }
    return scopes;
  }

  /** This scope's counterpart of a file of the first. */
  Path own(Path file) {
    String first = String.valueOf(file.getFileName());
    return file.resolveSibling(first.replaceFirst("(\\.[^.]*)?$", suffix + "$0"));
  }
}
