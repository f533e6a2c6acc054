package com.abc;

public final class B {
  public static String version() {
    return B.class.getPackage().getImplementationVersion();
  }
}
