package jarclash.maven;

import jarclash.launcher.Audit;
import jarclash.launcher.LaunchException;
import jarclash.launcher.NodeSettings;
import jarclash.launcher.Outcome;
import jarclash.launcher.Scope;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;

/** What the two goals share. */
abstract class AuditMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true)
  MavenSession session;

  /** What fails the build: error, warning, info, never or rule names, with commas. */
  @Parameter(property = "jarclash.failOn")
  String failOn;

  /** Skips the goal. */
  @Parameter(property = "jarclash.skip")
  private boolean skip;

  /** The class paths to audit, with commas: runtime, compile or test. */
  @Parameter(property = "jarclash.scope", defaultValue = "runtime")
  private String scope;

  /** Where the HTML, JSON and SARIF reports go. */
  @Parameter(property = "jarclash.reports", defaultValue = "${project.build.directory}/jarclash")
  private File reports;

  /** The Node to run, in place of the one on the PATH. */
  @Parameter(property = "jarclash.node")
  private String node;

  /** Where Node is fetched from if there is none. */
  @Parameter(
      property = "jarclash.nodeDownloadRoot",
      defaultValue = NodeSettings.DEFAULT_DOWNLOAD_ROOT)
  private String nodeDownloadRoot;

  /** The SHA-256 of the archive there, if that is not the official one. */
  @Parameter(property = "jarclash.nodeChecksum")
  private String nodeChecksum;

  @Inject private ProjectDependenciesResolver resolver;

  @Inject private RepositorySystem system;

  abstract void setUp(Audit audit);

  @Override
  public void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    try {
      for (Scope each : Scope.listOf(scope)) {
        audit(each);
      }
    } catch (LaunchException e) {
      throw new MojoFailureException(e.getMessage());
    }
  }

  private void audit(Scope audited) throws LaunchException, MojoFailureException {
    ModuleDescription module = new ModuleDescription(project, session, audited.name);
    if (!module.hasDependencies()) {
      getLog().info("Nothing to audit: no dependency is in the scope " + audited.name);
      return;
    }
    Path folder = project.getBasedir().toPath();
    Audit audit = new Audit(folder, topOf(project), reports.toPath(), audited);
    audit.releases = new Repositories(system, session.getRepositorySession(), project, module);
    setUp(audit);
    Outcome outcome =
        audit.runIfChanged(
            module.withoutGraph().toString(),
            module.files(),
            () -> module.toJson(resolver),
            nodeSettings());
    // As one message, it stays whole in a parallel build, and its lines can be pasted.
    if (outcome.status != 0) {
      getLog().error(outcome.output);
      throw new MojoFailureException(audit.failureOf(outcome));
    }
    getLog().info(outcome.output);
  }

  /** The same whether Maven was started at the top or in a module. */
  private Path topOf(MavenProject module) {
    Path folder = module.getBasedir().toPath();
    MavenProject parent = module.getParent();
    if (parent != null && parent.getBasedir() != null) {
      return folder.startsWith(parent.getBasedir().toPath()) ? topOf(parent) : startOrElse(folder);
    }
    return startOrElse(folder);
  }

  private Path startOrElse(Path folder) {
    Path start = new File(session.getExecutionRootDirectory()).toPath();
    return folder.startsWith(start) ? start : folder;
  }

  private NodeSettings nodeSettings() {
    RepositorySystemSession maven = session.getRepositorySession();
    Path repository = maven.getLocalRepository().getBasedir().toPath().toAbsolutePath();
    NodeSettings settings = new NodeSettings(repository.resolve(".cache").resolve("jarclash"));
    settings.executable = node;
    settings.downloadRoot = nodeDownloadRoot;
    settings.checksum = nodeChecksum;
    settings.isOffline = session.isOffline();
    RemoteRepository.Builder source =
        new RemoteRepository.Builder("node", "default", nodeDownloadRoot);
    Proxy proxy = maven.getProxySelector().getProxy(source.build());
    if (proxy != null) {
      settings.proxy = URI.create("http://" + proxy.getHost() + ":" + proxy.getPort());
      try (AuthenticationContext login =
          AuthenticationContext.forProxy(maven, source.setProxy(proxy).build())) {
        settings.proxyUser = login == null ? null : login.get(AuthenticationContext.USERNAME);
        settings.proxyPassword = login == null ? null : login.get(AuthenticationContext.PASSWORD);
      }
    }
    return settings;
  }
}
