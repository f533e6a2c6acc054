import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a class outside the JDK can link to. Members are keyed by `name.descriptor`, with the flags of src/kernel/layout.ts. */
record Stub(String name, int access, String superName, List<String> interfaces, List<String> permitted,
    SortedMap<String, Integer> members) {

  private static final int METHOD = 0x10000;
  private static final int INITIALIZER = 0x20000;
  private static final int VISIBLE = ClassFile.ACC_PUBLIC | ClassFile.ACC_PROTECTED;
  private static final int LINKED = VISIBLE | ClassFile.ACC_STATIC | ClassFile.ACC_FINAL | ClassFile.ACC_SYNTHETIC;
  private static final int METHOD_FLAGS = LINKED | ClassFile.ACC_VARARGS | ClassFile.ACC_NATIVE | ClassFile.ACC_ABSTRACT;
  private static final int CLASS_FLAGS =
      ClassFile.ACC_PUBLIC | ClassFile.ACC_FINAL | ClassFile.ACC_INTERFACE | ClassFile.ACC_ABSTRACT;

  static Stub of(byte[] bytes) {
    ClassModel model = ClassFile.of().parse(bytes);
    var members = new TreeMap<String, Integer>();
    for (var field : model.fields()) {
      members.put(field.fieldName() + "." + field.fieldType(), field.flags().flagsMask() & LINKED);
    }
    for (var method : model.methods()) {
      int kind = method.methodName().equalsString("<init>") ? METHOD | INITIALIZER : METHOD;
      members.put(method.methodName() + "." + method.methodType(), method.flags().flagsMask() & METHOD_FLAGS | kind);
    }
    members.values().removeIf(flags -> (flags & VISIBLE) == 0);
    var permitted = model.findAttribute(Attributes.permittedSubclasses()).map(list -> list.permittedSubclasses());
    return new Stub(
        model.thisClass().asInternalName(),
        model.flags().flagsMask() & CLASS_FLAGS,
        model.superclass().map(ClassEntry::asInternalName).orElse(""),
        names(model.interfaces()),
        names(permitted.orElse(List.of())).stream().sorted().toList(),
        members);
  }

  static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('/'));
  }

  boolean isPublic() {
    return (access & ClassFile.ACC_PUBLIC) != 0;
  }

  List<String> supertypes() {
    return Stream.concat(Stream.of(superName), interfaces.stream()).filter(type -> !type.isEmpty()).toList();
  }

  /** A copy, since releases share their stubs. Members that the class has already keep their flags. */
  Stub withMembers(Map<String, Integer> added) {
    var all = new TreeMap<>(added);
    all.putAll(members);
    return new Stub(name, access, superName, interfaces, permitted, all);
  }

  private static List<String> names(List<ClassEntry> entries) {
    return entries.stream().map(ClassEntry::asInternalName).toList();
  }
}
