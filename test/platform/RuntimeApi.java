import java.lang.invoke.MethodType;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints what the running JDK holds. It uses reflection, so it shares no code with the generator of the data. */
public class RuntimeApi {
  private static final StringBuilder out = new StringBuilder();

  public static void main(String[] args) throws Exception {
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      if (args[0].equals("packages")) printPackages(module);
      else printClasses(module);
    }
    System.out.print(out);
  }

  private static void print(Object... words) {
    out.append(Arrays.stream(words).map(String::valueOf).collect(Collectors.joining(" "))).append('\n');
  }

  private static boolean exports(ModuleReference module, String name) {
    return module.descriptor().exports().stream().anyMatch(e -> !e.isQualified() && e.source().equals(name));
  }

  private static java.util.List<String> classesOf(ModuleReference module) throws Exception {
    try (var reader = module.open()) {
      return reader.list().filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
          .map(file -> file.substring(0, file.length() - ".class".length()).replace('/', '.')).toList();
    }
  }

  private static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('.'));
  }

  private static void printPackages(ModuleReference module) throws Exception {
    String name = module.descriptor().name();
    print("module", name);
    for (String own : classesOf(module).stream().map(RuntimeApi::packageOf).distinct().toList()) {
      print("package", own.replace('.', '/'), name, exports(module, own), ModuleLayer.boot().findModule(name).isPresent());
    }
  }

  private static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isApi(Class<?> type) {
    return isVisible(type.getModifiers()) && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  private static void printClasses(ModuleReference module) throws Exception {
    for (String name : classesOf(module)) {
      if (!exports(module, packageOf(name))) continue;
      Class<?> type = Class.forName(name, false, ClassLoader.getSystemClassLoader());
      if (isApi(type)) printClass(type);
      else print("hidden", nameOf(type));
    }
  }

  private static void printClass(Class<?> type) {
    var permitted = Arrays.stream(type.isSealed() ? type.getPermittedSubclasses() : new Class<?>[0]);
    print("class", nameOf(type), type.getModifiers(), permitted.map(RuntimeApi::nameOf).sorted().collect(Collectors.joining(",")));
    for (var field : type.getDeclaredFields()) printMember(field, field.getName(), field.getType().descriptorString());
    for (var constructor : type.getDeclaredConstructors()) {
      printMember(constructor, "<init>", MethodType.methodType(void.class, constructor.getParameterTypes()).descriptorString());
    }
    for (var method : type.getDeclaredMethods()) {
      printMember(method, method.getName(), MethodType.methodType(method.getReturnType(), method.getParameterTypes()).descriptorString());
    }
    for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
      print("extends", nameOf(type), nameOf(parent));
    }
    for (Class<?> parent : type.getInterfaces()) print("extends", nameOf(type), nameOf(parent));
  }

  private static void printMember(Member member, String name, String descriptor) {
    if (isVisible(member.getModifiers())) {
      print("member", nameOf(member.getDeclaringClass()), name + "." + descriptor, member.getModifiers());
    }
  }
}
