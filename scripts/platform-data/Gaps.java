import java.lang.classfile.ClassFile;
import java.util.List;
import java.util.Set;

/** Fills in what ct.sym leaves out. */
final class Gaps {
  /** In Java 8's rt.jar, but not in its part of ct.sym. Java 9 has the same classes. */
  private static final List<String> UNLISTED_ON_8 = List.of(
      "javax/smartcardio", "org/w3c/dom/css", "org/w3c/dom/html", "org/w3c/dom/stylesheets", "org/w3c/dom/xpath");
  private static final List<String> INTERNAL_ON_8 =
      List.of("java/awt/peer", "java/awt/dnd/peer", "sun/misc", "sun/reflect");
  /** Internal to Java 8, but libraries ship the same classes, so it matters which ones it has. */
  private static final List<String> SHARED_ON_8 =
      List.of("com/sun/activation/registries", "org/omg/stub/javax/management/remote/rmi");
  /** Java 9 and 10 have these, but resolve them only with --add-modules. */
  private static final Set<String> ENTERPRISE_MODULES = Set.of(
      "java.activation", "java.corba", "java.transaction", "java.xml.bind", "java.xml.ws", "java.xml.ws.annotation");

  /** Java 8 has no module descriptors to say what it exports. */
  static void fillJava8(Release java8, Release java9) {
    java8.exported.addAll(java8.moduleOfPackage.keySet());
    for (String name : UNLISTED_ON_8) java8.borrowPackage(java9, name);
    for (String name : INTERNAL_ON_8) {
      java8.exported.remove(name);
      java8.moduleOfPackage.put(name, "java.base");
    }
  }

  /** ct.sym describes a release's first version. Updates add API, as 17 gained javax.crypto.KEM. */
  static void addUpdates(Release release, Release ownRuntime) {
    for (String name : ownRuntime.exported) release.borrowPackage(ownRuntime, name);
    release.classes.replaceAll((name, stub) -> {
      Stub updated = ownRuntime.classes.get(name);
      return updated == null ? stub : stub.withMembers(updated.members());
    });
  }

  /** The JVM rewrites jdk.jfr.Event as it loads it, so that the methods that it adds to subclasses can override. */
  static void openEventMethods(Release release) {
    Stub event = release.classes.get("jdk/jfr/Event");
    if (event != null) event.members().replaceAll((member, access) -> access & ~ClassFile.ACC_FINAL);
  }

  /** Takes internal packages, non-public classes and the boot layer from the nearest runtime. */
  static void addInternals(Release release, Release runtime, Set<String> unlistedModules) {
    boolean isModular = release.number > 8;
    if (isModular) release.modules.addAll(unlistedModules);
    if (release.number >= 11) release.borrowPackage(runtime, "jdk/swing/interop");
    else release.modules.remove("jdk.unsupported.desktop");

    Set<String> modules = isModular ? release.modules : Set.copyOf(release.moduleOfPackage.values());
    runtime.moduleOfPackage.forEach((name, module) -> {
      boolean isInternal = !runtime.exported.contains(name) && (isModular || !name.startsWith("jdk/"));
      if (isInternal && modules.contains(module)) release.moduleOfPackage.putIfAbsent(name, module);
    });
    for (String module : modules) {
      if (!isModular || isResolved(module, release, runtime)) release.resolved.add(module);
    }
    for (String name : runtime.classes.keySet()) {
      if (isHidden(name, release, runtime) && !isImplied(name, release, runtime)) release.hidden.add(name);
    }
  }

  /** Java 8 hides a library's classes one by one, and not by package, so it needs its own non-public classes. */
  static void addClassesOfJava8(Release java8, Release runtime) {
    java8.hidden.clear();
    for (String name : runtime.classes.keySet()) {
      if (SHARED_ON_8.contains(Stub.packageOf(name))) java8.borrow(runtime, name);
      else if (isHidden(name, java8, runtime) && !isImplied(name, java8, runtime)) java8.hidden.add(name);
    }
  }

  private static boolean isResolved(String module, Release release, Release runtime) {
    if (module.startsWith("jdk.incubator.") || ENTERPRISE_MODULES.contains(module)) return false;
    boolean exportsApi = release.exported.stream().anyMatch(name -> release.moduleOfPackage.get(name).equals(module));
    return exportsApi || runtime.resolved.contains(module);
  }

  private static boolean isHidden(String name, Release release, Release runtime) {
    return release.exports(name) && !release.classes.containsKey(name) && !runtime.isApi(name);
  }

  /** The reader knows that anonymous classes, and classes nested in hidden ones, are hidden. */
  private static boolean isImplied(String name, Release release, Release runtime) {
    int dollar = name.lastIndexOf('$');
    return dollar >= 0 && (name.matches(".*\\$\\d.*") || isHidden(name.substring(0, dollar), release, runtime));
  }
}
