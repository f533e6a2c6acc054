package jarclash.maven;

import com.google.gson.Gson;
import jarclash.launcher.Audit;
import jarclash.launcher.LaunchException;
import jarclash.launcher.Outcome;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Audits the module's class path, and fails the build on a conflict. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class CheckMojo extends AuditMojo {
  @Inject private RepositorySystem repositories;

  /** As much of the JSON report as names releases. */
  private static final class Report {
    List<Step> plan = new ArrayList<>();
  }

  private static final class Step {
    boolean verified;
    List<Change> changes = new ArrayList<>();
  }

  private static final class Change {
    List<String> libraries = new ArrayList<>();
  }

  @Override
  Outcome audit(Audit audit, Runner runner) throws LaunchException {
    audit.failOn = failOn;
    Outcome first = runner.run();
    if (!first.foundProblems()) {
      return first;
    }
    for (String release : uncheckedReleases(audit.report("json"))) {
      try {
        resolve(release.replaceFirst(":[^:]*$", ":pom$0"));
        audit.repositories.add(resolve(release).getParent());
      } catch (ArtifactResolutionException e) {
        getLog().info(release + " is not to be had, so the fix that names it is not checked.");
      }
    }
    return audit.repositories.isEmpty() ? first : runner.run();
  }

  /** Each as group:artifact:version. */
  private Set<String> uncheckedReleases(Path report) {
    Set<String> releases = new TreeSet<>();
    try (Reader reader = Files.newBufferedReader(report)) {
      new Gson()
          .fromJson(reader, Report.class).plan.stream()
              .filter(step -> !step.verified)
              .flatMap(step -> step.changes.stream())
              .flatMap(change -> change.libraries.stream())
              .filter(library -> library.split(":").length == 3)
              .forEach(releases::add);
    } catch (IOException e) {
      getLog().warn("Cannot read " + report + ", so no other release is tried.");
    }
    return releases;
  }

  private Path resolve(String coordinates) throws ArtifactResolutionException {
    ArtifactRequest request =
        new ArtifactRequest(
            new DefaultArtifact(coordinates), project.getRemoteProjectRepositories(), null);
    return repositories
        .resolveArtifact(session.getRepositorySession(), request)
        .getArtifact()
        .getFile()
        .toPath();
  }
}
