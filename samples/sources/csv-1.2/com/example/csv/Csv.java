package com.example.csv;

public final class Csv {
  public static String cell(String text) {
    return text;
  }
}
