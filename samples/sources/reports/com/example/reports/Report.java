package com.example.reports;

import com.example.csv.Csv;

public final class Report {
  public static String row(String item, int count) {
    return Csv.cell(item) + "," + count;
  }
}
