package basket;

import io.cucumber.core.cli.Main;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;

/** Runs one scenario, whose steps are here too. */
public class Basket {
    private static boolean wasChecked;
    private int apples;

    @Given("{int} more apples")
    public void add(int count) {
        apples += count;
    }

    @Then("there are {int}")
    public void check(int count) {
        wasChecked = apples == count;
    }

    public static void main(String[] args) {
        byte status = Main.run("--glue", "basket", "--plugin", "pretty", "--plugin", "json:report.json", "classpath:basket.feature");
        if (status != 0 || !wasChecked) throw new IllegalStateException("The scenario failed");
    }
}
