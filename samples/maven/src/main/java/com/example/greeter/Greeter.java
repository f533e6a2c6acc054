package com.example.greeter;

import org.apache.commons.logging.LogFactory;

public class Greeter {
    public static void main(String[] args) {
        LogFactory.getLog(Greeter.class).info("Hello");
    }
}
