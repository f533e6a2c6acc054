Feature: A basket
  Scenario: Apples add up
    Given 2 more apples
    And 3 more apples
    Then there are 5
