package com.abc;

public final class A {
  public static String version() {
    return A.class.getPackage().getImplementationVersion();
  }
}
