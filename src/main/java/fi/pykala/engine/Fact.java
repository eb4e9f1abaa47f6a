package fi.pykala.engine;

import static java.util.Objects.requireNonNull;

import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Verb;
import org.jspecify.annotations.Nullable;

/**
 * What rules match and act on: a detail, a load case or a part, at one stage of its calculation.
 * The generated types extend this with their properties. docs/rules.md explains each call.
 */
public abstract class Fact {
  private @Nullable Scope scope;
  private Part part = Part.DETAIL;
  private int stage;

  /** Makes a new fact stand for a part. */
  public final void standFor(Part subject, Scope owner, int at) {
    part = subject;
    scope = owner;
    stage = at;
  }

  public final Part part() {
    return part;
  }

  /** The detail or the load case that it belongs to. */
  public final Scope getScope() {
    return requireNonNull(scope);
  }

  public final int getStage() {
    return stage;
  }

  /** The open lower end of a range in a table. */
  public final double getLowest() {
    return Double.NEGATIVE_INFINITY;
  }

  /** The open upper end of a range in a table. */
  public final double getHighest() {
    return Double.POSITIVE_INFINITY;
  }

  public final void cell(String symbol, @Nullable Number number) {
    getScope().run(Verb.CELL, part, number == null ? Double.NaN : number.doubleValue(), symbol);
  }

  public final void gather(String symbol, Object result) {
    getScope().run(Verb.GATHER, part, ((Number) result).doubleValue(), symbol);
  }

  public final void derive(String symbol, String formula) {
    getScope().run(Verb.DERIVE, part, Double.NaN, symbol, formula);
  }

  public final void utilisation(String symbol) {
    getScope().run(Verb.UTILISATION, part, Double.NaN, symbol);
  }

  public final void omit(String symbol) {
    getScope().run(Verb.OMIT, part, Double.NaN, symbol);
  }

  public final void deny(String symbol, String note) {
    getScope().run(Verb.DENY, part, Double.NaN, symbol, note);
  }

  public final void unknown(String symbol, String note) {
    getScope().run(Verb.UNKNOWN, part, Double.NaN, symbol, note);
  }

  public final void check(String check, String comparison) {
    getScope().run(Verb.CHECK, part, Double.NaN, check, comparison);
  }

  public final void require(String check, String comparison) {
    getScope().run(Verb.REQUIRE, part, Double.NaN, check, comparison);
  }

  public final void covers(String check, String comparison) {
    getScope().run(Verb.COVERS, part, Double.NaN, check, comparison);
  }

  public final void within(String check) {
    getScope().run(Verb.WITHIN, part, Double.NaN, check);
  }

  public final void beyond(String check) {
    getScope().run(Verb.BEYOND, part, Double.NaN, check);
  }

  public final void sized(String check, String symbol) {
    getScope().run(Verb.SIZED, part, Double.NaN, check, symbol);
  }

  public final void accept(String check, String comparison, String input) {
    getScope().run(Verb.ACCEPT, part, Double.NaN, check, comparison, input);
  }

  public final void reject(String check, String input) {
    getScope().run(Verb.REJECT, part, Double.NaN, check, input);
  }

  public final void warn(String note) {
    getScope().run(Verb.WARN, part, Double.NaN, note);
  }

  public final void condition(String note) {
    getScope().run(Verb.CONDITION, part, Double.NaN, note);
  }

  public final void assume(String note) {
    getScope().run(Verb.ASSUME, part, Double.NaN, note);
  }
}
