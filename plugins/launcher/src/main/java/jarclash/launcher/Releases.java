package jarclash.launcher;

import java.nio.file.Path;
import java.util.List;

/** What a build's repositories have, for one class path. A library is group:artifact. */
public interface Releases {
  /** The jar or pom of group:artifact:version, in Maven's layout. Null if it is not to be had. */
  Path fetch(String release, String extension);

  /** In any order. */
  List<String> versionsOf(String library);

  /** The library jars, were that direct dependency at that version. Null if they do not resolve. */
  List<String> classPathWith(String library, String version);
}
