import java.io.File;
import java.io.PrintWriter;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeElement;
import java.lang.classfile.Instruction;
import java.lang.classfile.MethodModel;
import java.lang.classfile.attribute.CodeAttribute;
import java.lang.classfile.constantpool.FieldRefEntry;
import java.lang.classfile.constantpool.InterfaceMethodRefEntry;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.MethodHandleEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.instruction.ConstantInstruction.LoadConstantInstruction;
import java.lang.classfile.instruction.ExceptionCatch;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Lists the fields and methods that code uses, with JDK 25's class file API and nothing of jarclash.
 * Arguments: the output file, the target release, and the jars in class path order.
 * A line is: caller, guard, sort, owner, name, descriptor.
 */
public class ListReferences {
  /** The weakest first. A catch of Throwable may be a try-with-resources, which throws the error on. */
  enum Guard { none, general, specific }

  public static void main(String[] args) throws Exception {
    Set<String> seen = new HashSet<>();
    try (var out = new PrintWriter(args[0], "UTF-8")) {
      for (String path : List.of(args).subList(2, args.length)) {
        try (var jar = new JarFile(new File(path), false, JarFile.OPEN_READ, Runtime.Version.parse(args[1]))) {
          for (JarEntry entry : jar.versionedStream().toList()) {
            String name = entry.getName();
            if (!name.endsWith(".class") || !seen.add(name)) continue;
            var model = ClassFile.of(ClassFile.DebugElementsOption.DROP_DEBUG).parse(jar.getInputStream(entry).readAllBytes());
            String caller = model.thisClass().asInternalName();
            if (!name.equals(caller + ".class")) continue;
            Map<MemberRefEntry, Guard> uses = new LinkedHashMap<>();
            for (MethodModel method : model.methods()) method.code().ifPresent(code -> scan((CodeAttribute) code, uses));
            uses.forEach((member, guard) -> out.println(caller + "\t" + guard + "\t" + describe(member)));
          }
        }
      }
    }
  }

  private static String describe(MemberRefEntry member) {
    String sort = member instanceof FieldRefEntry ? "field" : member instanceof InterfaceMethodRefEntry ? "interface" : "class";
    return String.join("\t", sort, member.owner().asInternalName(), member.name(), member.type());
  }

  private static void scan(CodeAttribute code, Map<MemberRefEntry, Guard> uses) {
    int offset = 0;
    for (CodeElement element : code) {
      if (!(element instanceof Instruction instruction)) continue;
      for (PoolEntry constant : constantsOf(instruction)) {
        if (constant instanceof MethodHandleEntry handle) constant = handle.reference();
        if (constant instanceof MemberRefEntry member) {
          uses.merge(member, guardAt(code, offset, member), (a, b) -> a.compareTo(b) < 0 ? a : b);
        }
      }
      offset += instruction.sizeInBytes();
    }
  }

  private static List<? extends PoolEntry> constantsOf(Instruction instruction) {
    return switch (instruction) {
      case FieldInstruction access -> List.of(access.field());
      case InvokeInstruction call -> List.of(call.method());
      case LoadConstantInstruction load -> List.of(load.constantEntry());
      case InvokeDynamicInstruction call -> {
        List<PoolEntry> constants = new ArrayList<>(call.invokedynamic().bootstrap().arguments());
        constants.add(call.invokedynamic().bootstrap().bootstrapMethod());
        yield constants;
      }
      default -> List.of();
    };
  }

  private static Guard guardAt(CodeAttribute code, int offset, MemberRefEntry member) {
    String error = member instanceof FieldRefEntry ? "java/lang/NoSuchFieldError" : "java/lang/NoSuchMethodError";
    Guard guard = Guard.none;
    for (ExceptionCatch handler : code.exceptionHandlers()) {
      if (offset < code.labelToBci(handler.tryStart()) || offset >= code.labelToBci(handler.tryEnd())) continue;
      String caught = handler.catchType().map(type -> type.asInternalName()).orElse("finally");
      if (List.of(error, "java/lang/IncompatibleClassChangeError", "java/lang/LinkageError").contains(caught)) return Guard.specific;
      if (caught.equals("java/lang/Error") || caught.equals("java/lang/Throwable")) guard = Guard.general;
    }
    return guard;
  }
}
