import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Runs a main class and prints the chain of causes that ended it. It is no part of what is audited. */
public class Launcher {
    public static void main(String[] args) {
        int status = 0;
        try {
            Class.forName(args[0]).getMethod("main", String[].class).invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
        } catch (Throwable thrown) {
            status = 1;
            thrown.printStackTrace();
            Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
            Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            for (; cause != null && seen.add(cause); cause = cause.getCause()) {
                boolean linkage = cause instanceof LinkageError
                        || cause instanceof ClassNotFoundException
                        || cause instanceof TypeNotPresentException;
                System.out.println("\n@" + (linkage ? "linkage " : "other ") + cause.toString().split("\\R", 2)[0]);
            }
        }
        System.out.flush();
        // A server that failed half way would keep the JVM alive.
        Runtime.getRuntime().halt(status);
    }
}
