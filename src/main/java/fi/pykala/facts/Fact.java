package fi.pykala.facts;

import fi.pykala.rulebook.Verb;

/**
 * What rules match and act on: a detail or a load case at one stage of its calculation. These
 * methods are the whole language of a DRL file; docs/rules.md explains them. A consequence's
 * arguments were read and parsed with its rule, so a call only says that its turn has come.
 */
public abstract sealed class Fact permits Detail, Load {
  private final Scope scope;
  private final int stage;

  Fact(Scope scope, int stage) {
    this.scope = scope;
    this.stage = stage;
  }

  public Scope scope() {
    return scope;
  }

  public int getStage() {
    return stage;
  }

  /** A symbol's number. Asking for one that has none is a fault: test it with has first. */
  public double value(String symbol) {
    return scope.existing(symbol);
  }

  /** The word that an input was given as, or empty. */
  public String text(String symbol) {
    return scope.text(symbol);
  }

  /** Whether a symbol has a value. */
  public boolean has(String symbol) {
    return !Double.isNaN(scope.number(symbol));
  }

  public void derive(String symbol, String formula) {
    run(Verb.DERIVE);
  }

  public void cell(String symbol, double number) {
    scope.run(Verb.CELL, number);
  }

  public void omit(String symbol) {
    run(Verb.OMIT);
  }

  public void deny(String symbol, String note) {
    run(Verb.DENY);
  }

  public void unknown(String symbol, String note) {
    run(Verb.UNKNOWN);
  }

  public void check(String check, String comparison) {
    run(Verb.CHECK);
  }

  public void require(String check, String comparison) {
    run(Verb.REQUIRE);
  }

  public void covers(String check, String comparison) {
    run(Verb.COVERS);
  }

  public void within(String check) {
    run(Verb.WITHIN);
  }

  public void beyond(String check) {
    run(Verb.BEYOND);
  }

  public void sized(String check, String symbol) {
    run(Verb.SIZED);
  }

  public void accept(String check, String comparison, String input) {
    run(Verb.ACCEPT);
  }

  public void reject(String check, String input) {
    run(Verb.REJECT);
  }

  public void warn(String note) {
    run(Verb.WARN);
  }

  public void condition(String note) {
    run(Verb.CONDITION);
  }

  public void assume(String note) {
    run(Verb.ASSUME);
  }

  private void run(Verb verb) {
    scope.run(verb, Double.NaN);
  }
}
