package jarclash.maven;

import jarclash.launcher.Audit;
import java.io.File;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Audits the module's class path, and fails the build on a conflict. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class CheckMojo extends AuditMojo {
  /** An earlier jarclash.json of the module. The build then fails only on what is new. */
  @Parameter(property = "jarclash.since")
  private File since;

  @Override
  void setUp(Audit audit) {
    audit.failOn = failOn;
    audit.since = since == null ? null : since.toPath();
  }
}
