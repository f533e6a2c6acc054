package app;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import java.util.Arrays;

/** Evaluates a pricing rule that is written as a script. */
public class Main {
    public static void main(String[] args) throws Exception {
        Binding binding = new Binding();
        binding.setVariable("prices", Arrays.asList(5, 20, 30));
        Object total = new GroovyShell(binding).evaluate("def sum = prices.findAll { it > 10 }.sum(); \"Total: ${sum}\".toString()");
        check(total.equals("Total: 50"));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
