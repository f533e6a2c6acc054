package app;

import java.util.Arrays;
import java.util.Properties;
import org.python.util.PythonInterpreter;

/** Runs a customer's Python script over Java objects. */
public class Main {
    public static void main(String[] args) throws Exception {
        Properties settings = new Properties();
        settings.setProperty("python.import.site", "false");
        PythonInterpreter.initialize(System.getProperties(), settings, new String[0]);
        try (PythonInterpreter python = new PythonInterpreter()) {
            python.set("lines", Arrays.asList("bolts=5", "nuts=7", "broken", "bolts=2"));
            python.exec(String.join("\n",
                    "import re",
                    "from java.util import TreeMap",
                    "totals = TreeMap()",
                    "for line in lines:",
                    "    found = re.match(r'(\\w+)=(\\d+)', line)",
                    "    if found:",
                    "        totals.put(found.group(1), (totals.get(found.group(1)) or 0) + int(found.group(2)))",
                    "summary = totals.toString()"));
            check(python.get("summary", String.class).equals("{bolts=7, nuts=7}"));
        }
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
