package app;

import com.google.common.collect.ImmutableMap;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;

/** Works out a discount by a rule in JavaScript. */
public class Main {
    public static void main(String[] args) throws Exception {
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("nashorn");
        engine.put("order", ImmutableMap.of("total", 200));
        check(((Number) engine.eval("order.total > 100 ? order.total / 10 : 0")).intValue() == 20);
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
