import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** The contents of one Java release. Package and class names have slashes. */
final class Release {
  final int number;
  final SortedMap<String, Stub> classes = new TreeMap<>();
  final SortedMap<String, String> moduleOfPackage = new TreeMap<>();
  final Set<String> exported = new TreeSet<>();
  final Set<String> modules = new TreeSet<>();
  /** The modules in the boot layer of a class-path application. */
  final Set<String> resolved = new TreeSet<>();
  /** Classes of exported packages that only the JDK can use. */
  final Set<String> hidden = new TreeSet<>();

  Release(int number) {
    this.number = number;
  }

  void add(String module, Stub stub) {
    classes.put(stub.name(), stub);
    moduleOfPackage.put(Stub.packageOf(stub.name()), module);
  }

  void addModule(String module, byte[] moduleInfo) {
    modules.add(module);
    for (var export : ClassFile.of().parse(moduleInfo).findAttribute(Attributes.module()).orElseThrow().exports()) {
      String name = export.exportedPackage().name().stringValue();
      moduleOfPackage.put(name, module);
      if (export.exportsTo().isEmpty()) exported.add(name);
    }
  }

  boolean exports(String className) {
    return exported.contains(Stub.packageOf(className));
  }

  /** Whether source code outside the JDK can name the class. */
  boolean isApi(String className) {
    Stub stub = classes.get(className);
    int dollar = className.lastIndexOf('$');
    return stub != null && stub.isPublic() && (dollar < 0 ? exports(className) : isApi(className.substring(0, dollar)));
  }

  /** Copies a class and its supertypes, unless this release has them. */
  void borrow(Release lender, String className) {
    if (classes.containsKey(className)) return;
    Stub stub = lender.classes.get(className);
    add(lender.moduleOfPackage.get(Stub.packageOf(className)), stub);
    for (String supertype : stub.supertypes()) borrow(lender, supertype);
  }

  /** Copies the API of a package, and exports it. */
  void borrowPackage(Release lender, String name) {
    exported.add(name);
    for (String className : lender.classes.subMap(name + "/", name + "0").keySet()) {
      if (Stub.packageOf(className).equals(name) && lender.isApi(className)) borrow(lender, className);
    }
  }

  /** Keeps only the classes of exported packages and their supertypes. */
  void dropInternalClasses() {
    var kept = new Release(number);
    for (String className : classes.keySet()) {
      if (exports(className)) kept.borrow(this, className);
    }
    classes.keySet().retainAll(kept.classes.keySet());
  }
}
