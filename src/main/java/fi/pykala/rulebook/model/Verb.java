package fi.pykala.rulebook.model;

import java.util.List;
import java.util.Locale;

/**
 * What a rule's consequence can do, and the arguments that it takes. docs/rules.md explains each.
 */
@SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
public enum Verb {
  DERIVE("symbol, formula"),
  GATHER("symbol, result"),
  UTILISATION("symbol"),
  CELL("symbol, number"),
  OMIT("symbol"),
  DENY("symbol, note"),
  UNKNOWN("symbol, note"),
  CHECK("check, comparison"),
  REQUIRE("check, comparison"),
  COVERS("check, comparison"),
  WITHIN("check"),
  BEYOND("check"),
  SIZED("check, symbol"),
  ACCEPT("check, comparison, input"),
  REJECT("check, input"),
  WARN("note"),
  CONDITION("note"),
  ASSUME("note");

  private final List<String> arguments;
  private final boolean settles;
  private final boolean answers;

  Verb(String arguments) {
    this.arguments = List.of(arguments.replace(" ", "").split(",", -1));
    settles = arguments.startsWith("symbol");
    answers = arguments.startsWith("check");
  }

  /** The name as a rule spells it. */
  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<String> arguments() {
    return arguments;
  }

  /** Whether it gives a symbol its value, or says why there is none. */
  public boolean settles() {
    return settles;
  }

  /** Whether it answers one of the checks that a kind owes. */
  public boolean answers() {
    return answers;
  }

  /** Whether it is about the input, and so no part of a result. */
  public boolean guardsInput() {
    return this == ACCEPT || this == REJECT;
  }
}
