import static java.lang.invoke.MethodHandleInfo.*;

import java.io.File;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Has JDK 17 resolve what ListReferences wrote, without initializing any class.
 * Arguments: that file, and the jars. It prints the lines whose member is missing,
 * and last the count of each outcome as JSON.
 */
public class ResolveReferences {
  /** An empty class stands in for a parameter type that is absent: a call does not load those. */
  private static class StandIns extends ClassLoader {
    StandIns(ClassLoader parent) {
      super(parent);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      try {
        return super.loadClass(name, resolve);
      } catch (ClassNotFoundException | LinkageError absent) {
        byte[] bytes = emptyClass(name.replace('.', '/'));
        return defineClass(name, bytes, 0, bytes.length);
      }
    }

    private static byte[] emptyClass(String name) {
      var bytes = new java.io.ByteArrayOutputStream();
      try (var out = new java.io.DataOutputStream(bytes)) {
        out.writeLong(0xCAFEBABE00000034L);
        out.writeShort(5);
        int index = 1;
        for (String each : new String[] {name, "java/lang/Object"}) {
          out.writeByte(1);
          out.writeUTF(each);
          out.writeByte(7);
          out.writeShort(index);
          index += 2;
        }
        // Public, this class, its superclass, and four empty tables.
        for (int word : new int[] {1, 2, 4, 0, 0, 0, 0}) out.writeShort(word);
      } catch (java.io.IOException impossible) {
        throw new AssertionError(impossible);
      }
      return bytes.toByteArray();
    }
  }

  private static final int TRUSTED = -1;
  private static final Map<String, Object> owners = new HashMap<>();
  private static MethodHandle newField;
  private static MethodHandle newMethod;
  private static MethodHandle resolver;
  private static ClassLoader loader;
  private static ClassLoader standIns;

  public static void main(String[] args) throws Exception {
    openResolver();
    URL[] urls = new URL[args.length - 1];
    for (int index = 1; index < args.length; index++) urls[index - 1] = new File(args[index]).toURI().toURL();
    loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
    standIns = new StandIns(loader);
    Set<String> jdkPackages = ModuleLayer.boot().modules().stream().flatMap(it -> it.getPackages().stream()).collect(Collectors.toSet());

    Map<String, String> outcomes = new HashMap<>();
    Map<String, Integer> counts = new TreeMap<>();
    try (var lines = Files.lines(Path.of(args[0]))) {
      lines.forEach(line -> {
        String[] fields = line.split("\t", 3);
        String callerPackage = fields[0].substring(0, Math.max(0, fields[0].lastIndexOf('/'))).replace('/', '.');
        String outcome = jdkPackages.contains(callerPackage) ? "caller-hidden-by-jdk" : outcomes.computeIfAbsent(fields[2], ResolveReferences::resolve);
        counts.merge(outcome, 1, Integer::sum);
        if (outcome.equals("missing")) System.out.println(line);
      });
    }
    System.out.println(counts.entrySet().stream().map(it -> '"' + it.getKey() + "\":" + it.getValue()).collect(Collectors.joining(",", "{", "}")));
  }

  /** The class, or why there is none. */
  private static Object load(String name) {
    try {
      return Class.forName(name.replace('/', '.'), false, loader);
    } catch (ClassNotFoundException absent) {
      return "owner-absent";
    } catch (LinkageError broken) {
      return "owner-does-not-load";
    }
  }

  private static String resolve(String reference) {
    String[] fields = reference.split("\t");
    String sort = fields[0], name = fields[2], descriptor = fields[3];
    Object loaded = owners.computeIfAbsent(fields[1], ResolveReferences::load);
    if (!(loaded instanceof Class<?> owner)) return (String) loaded;
    if (!sort.equals("field") && owner.isInterface() != sort.equals("interface")) return "class-for-interface";
    MethodType type;
    try {
      type = MethodType.fromMethodDescriptorString(sort.equals("field") ? "()" + descriptor : descriptor, standIns);
    } catch (SecurityException prohibited) {
      return "type-of-a-later-jdk";
    }
    try {
      // Only the public look-up knows which methods are signature-polymorphic.
      if (owner == MethodHandle.class || owner == VarHandle.class) MethodHandles.publicLookup().findVirtual(owner, name, type);
      else if (sort.equals("field")) resolver.invoke(newField.invoke(owner, name, type.returnType(), (byte) REF_getField), null, TRUSTED, false);
      else resolver.invoke(newMethod.invoke(owner, name, type, kindOf(owner, name)), null, TRUSTED, false);
      return "found";
    } catch (NoSuchMethodError | NoSuchFieldError | NoSuchMethodException absent) {
      return "missing";
    } catch (Throwable thrown) {
      // The method is there, and is static.
      if (thrown.toString().matches("(?s).*(non-static|Expected instance).*")) return "found";
      throw new IllegalStateException(reference, thrown);
    }
  }

  private static byte kindOf(Class<?> owner, String name) {
    return (byte) (name.equals("<init>") ? REF_newInvokeSpecial : owner.isInterface() ? REF_invokeInterface : REF_invokeVirtual);
  }

  /** The public look-ups check access and build a handle. This is the step between, which asks HotSpot's linker. */
  private static void openResolver() throws Exception {
    Field trusted = MethodHandles.Lookup.class.getDeclaredField("IMPL_LOOKUP");
    trusted.setAccessible(true);
    var lookup = (MethodHandles.Lookup) trusted.get(null);
    Class<?> member = Class.forName("java.lang.invoke.MemberName");
    newField = lookup.findConstructor(member, MethodType.methodType(void.class, Class.class, String.class, Class.class, byte.class));
    newMethod = lookup.findConstructor(member, MethodType.methodType(void.class, Class.class, String.class, MethodType.class, byte.class));
    Class<?> natives = Class.forName("java.lang.invoke.MethodHandleNatives");
    resolver = lookup.findStatic(natives, "resolve", MethodType.methodType(member, member, Class.class, int.class, boolean.class));
  }
}
