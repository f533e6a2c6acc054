package com.example.json.core;

public final class JsonText {
  public static String quote(String text) {
    return '"' + text.replace("\"", "\\\"") + '"';
  }
}
