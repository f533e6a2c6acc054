package app;

import java.io.File;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/** Adds a plugin folder to the class path while it runs. */
public class Main {
    static void addToClassPath(File folder) throws Exception {
        URLClassLoader loader = (URLClassLoader) ClassLoader.getSystemClassLoader();
        Method addUrl = URLClassLoader.class.getDeclaredMethod("addURL", URL.class);
        addUrl.setAccessible(true);
        addUrl.invoke(loader, folder.toURI().toURL());
    }

    public static void main(String[] args) throws Exception {
        FileUtils.write(new File("plugins/plugin.txt"), "reports", "UTF-8");
        addToClassPath(new File("plugins"));
        check(IOUtils.toString(ClassLoader.getSystemResource("plugin.txt"), "UTF-8").equals("reports"));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
