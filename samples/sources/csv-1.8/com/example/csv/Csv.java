package com.example.csv;

public final class Csv {
  /** Since 1.8, a cell with a comma is quoted. */
  public static String cell(String text) {
    return text.contains(",") ? '"' + text + '"' : text;
  }
}
