package jarclash.maven;

import jarclash.launcher.Releases;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.VersionRangeRequest;

/** Other releases, from the repositories of a module. */
final class Repositories implements Releases {
  private final RepositorySystem system;
  private final RepositorySystemSession session;
  private final MavenProject project;
  private final ModuleDescription module;

  Repositories(
      RepositorySystem system,
      RepositorySystemSession session,
      MavenProject project,
      ModuleDescription module) {
    this.system = system;
    this.session = session;
    this.project = project;
    this.module = module;
  }

  @Override
  public Path fetch(String release, String extension) {
    try {
      Artifact wanted =
          new DefaultArtifact(release.replaceFirst(":[^:]*$", ":" + extension + "$0"));
      ArtifactRequest request =
          new ArtifactRequest(wanted, project.getRemoteProjectRepositories(), null);
      return system.resolveArtifact(session, request).getArtifact().getFile().toPath();
    } catch (RepositoryException | IllegalArgumentException e) {
      return null;
    }
  }

  @Override
  public List<String> versionsOf(String library) {
    VersionRangeRequest request =
        new VersionRangeRequest(
            new DefaultArtifact(library + ":[0,)"), project.getRemoteProjectRepositories(), null);
    try {
      return system.resolveVersionRange(session, request).getVersions().stream()
          .map(Object::toString)
          .collect(Collectors.toList());
    } catch (RepositoryException e) {
      return Collections.emptyList();
    }
  }

  @Override
  public List<String> classPathWith(String library, String version) {
    CollectRequest graph = new CollectRequest();
    graph.setRootArtifact(RepositoryUtils.toArtifact(project.getArtifact()));
    graph.setRepositories(project.getRemoteProjectRepositories());
    for (Dependency declared : project.getDependencies()) {
      Dependency dependency = declared.clone();
      if (library.equals(declared.getGroupId() + ":" + declared.getArtifactId())) {
        dependency.setVersion(version);
      }
      graph.addDependency(converted(dependency));
    }
    if (project.getDependencyManagement() != null) {
      for (Dependency managed : project.getDependencyManagement().getDependencies()) {
        graph.addManagedDependency(converted(managed));
      }
    }
    try {
      DependencyRequest request = new DependencyRequest(graph, (node, above) -> isWanted(node));
      List<String> jars = new ArrayList<>();
      addJars(system.resolveDependencies(session, request).getRoot(), jars);
      return jars;
    } catch (RepositoryException e) {
      return null;
    }
  }

  private org.eclipse.aether.graph.Dependency converted(Dependency dependency) {
    return RepositoryUtils.toDependency(dependency, session.getArtifactTypeRegistry());
  }

  private boolean isWanted(DependencyNode node) {
    return node.getDependency() != null
        && module.scopes.contains(node.getDependency().getScope())
        && "jar".equals(node.getArtifact().getExtension());
  }

  /** In the order of Maven's class path. */
  private void addJars(DependencyNode node, List<String> jars) {
    if (isWanted(node) && module.siblingOf(node.getArtifact().getFile()) == null) {
      jars.add(node.getArtifact().getFile().getPath());
    }
    node.getChildren().forEach(child -> addJars(child, jars));
  }
}
