package style;

import com.puppycrawl.tools.checkstyle.Checker;
import com.puppycrawl.tools.checkstyle.DefaultConfiguration;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Checks a source file against three rules, and logs the count of violations. */
public class StyleGate {
    public static void main(String[] args) throws Exception {
        Path source = Files.writeString(Path.of("Sample.java"), "class Sample { int Bad_name() { return 42; } }\n");
        DefaultConfiguration noReturn = new DefaultConfiguration("MatchXpath");
        noReturn.addProperty("query", "//LITERAL_RETURN");
        DefaultConfiguration walker = new DefaultConfiguration("TreeWalker");
        walker.addChild(new DefaultConfiguration("MethodName"));
        walker.addChild(new DefaultConfiguration("MagicNumber"));
        walker.addChild(noReturn);
        DefaultConfiguration root = new DefaultConfiguration("Checker");
        root.addChild(walker);
        Checker checker = new Checker();
        checker.setModuleClassLoader(StyleGate.class.getClassLoader());
        checker.configure(root);
        int violations = checker.process(List.of(source.toFile()));
        LoggerFactory.getLogger(StyleGate.class).info("{} violations", violations);
        if (violations != 3) throw new IllegalStateException(violations + " violations");
    }
}
