package jarclash.gradle;

import jarclash.launcher.Releases;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.gradle.api.GradleException;

/** Other releases, from the repositories of a project. */
final class Repositories implements Releases {
  private final Script script;
  private final String scope;
  private final Path copies;

  Repositories(Script script, String scope, Path copies) {
    this.script = script;
    this.scope = scope;
    this.copies = copies;
  }

  /** Gradle's cache keeps a jar and its pom apart. */
  @Override
  public Path fetch(String release, String extension) {
    File file = script.call("jarclashFetch", release + "@" + extension);
    if (file == null) {
      return null;
    }
    String[] parts = release.split(":");
    Path folder = copies.resolve(parts[0].replace('.', '/')).resolve(parts[1]).resolve(parts[2]);
    try {
      Path copy = Files.createDirectories(folder).resolve(file.getName());
      return Files.copy(file.toPath(), copy, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new GradleException("Cannot copy " + file + " to " + folder + ": " + e);
    }
  }

  @Override
  public List<String> versionsOf(String library) {
    return script.call("jarclashVersions", library);
  }

  @Override
  public List<String> classPathWith(String library, String version) {
    return script.call("jarclashClassPathWith", new String[] {scope, library, version});
  }
}
