package com.example.shop;

import com.abc.A;
import com.abc.B;
import com.example.billing.Invoice;
import com.example.csv.Csv;
import com.example.json.bind.JsonMapper;
import com.example.money.Money;
import com.example.reports.Report;

/** Uses every library once, so that a JVM shows what the jars do together. */
public final class Shop {
  public static void main(String[] args) {
    System.out.println("A is " + A.version() + ", B is " + B.version());
    System.out.println("csv " + Csv.class.getPackage().getImplementationVersion() + " writes " + Report.row("tea, green", 2));
    System.out.println(JsonMapper.write("total", Invoice.total(new Money(1000)).cents()));
  }
}
