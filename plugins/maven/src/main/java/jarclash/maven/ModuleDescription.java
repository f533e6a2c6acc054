package jarclash.maven;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import jarclash.launcher.LaunchException;
import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.util.graph.manager.DependencyManagerUtils;
import org.eclipse.aether.util.graph.transformer.ConflictResolver;

/** What Maven knows of a module, in the format of src/builds/description.ts. */
final class ModuleDescription {
  private final MavenProject project;
  private final MavenSession session;

  /** The scopes of the dependencies on the class path. */
  final List<String> scopes;

  ModuleDescription(MavenProject project, MavenSession session, String scope) {
    this.project = project;
    this.session = session;
    this.scopes = scopesOf(scope);
  }

  private static List<String> scopesOf(String scope) {
    switch (scope) {
      case "runtime":
        return Arrays.asList("compile", "runtime");
      case "compile":
        return Arrays.asList("compile", "provided", "system");
      default:
        return Arrays.asList("compile", "runtime", "provided", "system", "test");
    }
  }

  boolean hasDependencies() {
    return !"pom".equals(project.getPackaging()) && !artifactsIn(scopes).isEmpty();
  }

  /** Every file and folder that the description may name. */
  List<Path> files() {
    List<Path> files = new ArrayList<>();
    for (MavenProject pom = project; pom != null && pom.getFile() != null; pom = pom.getParent()) {
      files.add(pom.getFile().toPath());
    }
    files.add(project.getBasedir().toPath().resolve("src/main/webapp"));
    classPath()
        .forEach(each -> files.add(Paths.get(each.getAsJsonObject().get("path").getAsString())));
    artifactsIn(Arrays.asList("provided", "system"))
        .forEach(each -> files.add(each.getFile().toPath()));
    return files;
  }

  String toJson(ProjectDependenciesResolver resolver) throws LaunchException {
    JsonObject module = withoutGraph();
    DependencyNode root = graph(resolver);
    JsonArray dependencies = new JsonArray();
    addDependencies(root, true, dependencies);
    module.addProperty("id", idOf(root));
    module.add("dependencies", dependencies);
    return module.toString();
  }

  /** The graph takes long to resolve, and follows from the poms and the jars. */
  JsonObject withoutGraph() {
    JsonObject module = new JsonObject();
    module.addProperty("tool", "maven");
    module.addProperty("name", project.getArtifactId());
    module.addProperty("buildFile", project.getFile().getPath());
    module.addProperty(
        "hasSources",
        project.getCompileSourceRoots().stream().anyMatch(root -> new File(root).isDirectory()));
    Stream.of("release", "target")
        .flatMap(this::compilerSettings)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(release -> module.addProperty("release", release));
    module.add("classPath", classPath());
    JsonArray provided = new JsonArray();
    if (!scopes.contains("provided")) {
      artifactsIn(Arrays.asList("provided", "system"))
          .forEach(artifact -> provided.add(artifact.getFile().getPath()));
      if ("war".equals(project.getPackaging())) {
        module.addProperty("webApp", new File(project.getBasedir(), "src/main/webapp").getPath());
      }
    }
    module.add("provided", provided);
    return module;
  }

  private List<Artifact> artifactsIn(List<String> wanted) {
    return project.getArtifacts().stream()
        .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath())
        .filter(artifact -> wanted.contains(artifact.getScope()))
        .collect(Collectors.toList());
  }

  private Stream<String> compilerSettings(String name) {
    Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    Xpp3Dom settings = compiler == null ? null : (Xpp3Dom) compiler.getConfiguration();
    Xpp3Dom setting = settings == null ? null : settings.getChild(name);
    return Stream.of(
        setting == null ? null : setting.getValue(),
        session.getUserProperties().getProperty("maven.compiler." + name),
        project.getProperties().getProperty("maven.compiler." + name));
  }

  private JsonArray classPath() {
    JsonArray elements = new JsonArray();
    if (scopes.contains("test")) {
      elements.add(element(project.getBuild().getTestOutputDirectory(), project));
    }
    elements.add(element(project.getBuild().getOutputDirectory(), project));
    artifactsIn(scopes).forEach(artifact -> elements.add(elementOf(artifact)));
    return elements;
  }

  /** Another module counts by its classes, which are the same before and after it is packaged. */
  private JsonObject elementOf(Artifact artifact) {
    MavenProject sibling = siblingOf(artifact.getFile());
    return element(
        sibling == null ? artifact.getFile().getPath() : sibling.getBuild().getOutputDirectory(),
        sibling);
  }

  /** The module whose classes the file has, and no more, as a shaded jar would. Or else null. */
  MavenProject siblingOf(File file) {
    for (MavenProject sibling : session.getProjects()) {
      File classes = new File(sibling.getBuild().getOutputDirectory());
      boolean isItsOutput = file.equals(sibling.getArtifact().getFile()) || file.equals(classes);
      if (isItsOutput && sibling.getPlugin("org.apache.maven.plugins:maven-shade-plugin") == null) {
        return sibling;
      }
    }
    return null;
  }

  private static JsonObject element(String path, MavenProject owner) {
    JsonObject element = new JsonObject();
    element.addProperty("path", path);
    if (owner != null) {
      element.addProperty("module", owner.getArtifactId());
    }
    return element;
  }

  /** With the dependencies that mediation dropped. */
  private DependencyNode graph(ProjectDependenciesResolver resolver) throws LaunchException {
    DefaultRepositorySystemSession verbose =
        new DefaultRepositorySystemSession(session.getRepositorySession());
    verbose.setConfigProperty(ConflictResolver.CONFIG_PROP_VERBOSE, true);
    verbose.setConfigProperty(DependencyManagerUtils.CONFIG_PROP_VERBOSE, true);
    DependencyResolutionRequest request = new DefaultDependencyResolutionRequest(project, verbose);
    try {
      return resolver.resolve(request.setResolutionFilter((node, above) -> false))
          .getDependencyGraph();
    } catch (DependencyResolutionException e) {
      throw new LaunchException(e.getMessage());
    }
  }

  private void addDependencies(DependencyNode node, boolean isRoot, JsonArray dependencies) {
    for (DependencyNode child : node.getChildren()) {
      Object winner = child.getData().get(ConflictResolver.NODE_DATA_WINNER);
      Object declared = child.getData().get(DependencyManagerUtils.NODE_DATA_PREMANAGED_VERSION);
      JsonObject dependency = new JsonObject();
      dependency.addProperty("from", idOf(node));
      dependency.addProperty("to", idOf(winner == null ? child : (DependencyNode) winner));
      dependency.addProperty(
          "asked", declared == null ? child.getArtifact().getBaseVersion() : declared.toString());
      dependency.addProperty(
          "isAside", isRoot && !scopes.contains(child.getDependency().getScope()));
      dependencies.add(dependency);
      addDependencies(child, false, dependencies);
    }
  }

  private static String idOf(DependencyNode node) {
    org.eclipse.aether.artifact.Artifact artifact = node.getArtifact();
    return String.join(
        ":",
        artifact.getGroupId(),
        artifact.getArtifactId(),
        artifact.getBaseVersion(),
        artifact.getClassifier());
  }
}
