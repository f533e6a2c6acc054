package com.example.billing;

import com.example.money.Money;

public final class Invoice {
  private static final int TAX_PERCENT = 20;

  public static Money total(Money net) {
    return net.plusPercent(TAX_PERCENT);
  }
}
