package jarclash.maven;

import jarclash.launcher.Audit;
import jarclash.launcher.LaunchException;
import jarclash.launcher.Outcome;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Accepts today's findings, in a jarclash-baseline.json beside each module's pom. */
@Mojo(name = "baseline", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
public final class BaselineMojo extends AuditMojo {
  @Override
  Outcome audit(Audit audit, Runner runner) throws LaunchException {
    audit.updatesBaseline = true;
    return runner.run();
  }
}
