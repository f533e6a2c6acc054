package com.example.money;

public final class Money {
  private final long cents;

  public Money(long cents) {
    this.cents = cents;
  }

  public long cents() {
    return cents;
  }

  /** New in 2.0. */
  public Money plusPercent(int percent) {
    return new Money(cents + cents * percent / 100);
  }
}
