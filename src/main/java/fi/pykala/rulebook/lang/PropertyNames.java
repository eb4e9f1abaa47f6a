package fi.pykala.rulebook.lang;

import java.util.Set;

/**
 * How a symbol is spelt as a property of a fact: as itself, unless Drools or Java has taken the
 * name.
 */
public final class PropertyNames {
  private static final Set<String> TAKEN =
      Set.of(
          ("stage scope lowest highest this null true false nil empty in not and or is isdef with def function var "
                  + "contains excludes matches memberOf soundslike strsim instanceof foreach until from over eval exists forall "
                  + "rule when then end abstract assert boolean break byte case catch char class const continue default do "
                  + "double else enum extends final finally float for goto if implements import int interface long native new "
                  + "package private protected public return short static strictfp super switch synchronized throw throws "
                  + "transient try void volatile while")
              .split(" ", -1));

  private PropertyNames() {}

  /** The property of a symbol. A name that is taken gets an underscore. */
  public static String of(String symbol) {
    return TAKEN.contains(symbol) ? symbol + "_" : symbol;
  }

  /** The symbol of a property. */
  public static String symbolOf(String property) {
    return property.endsWith("_") && TAKEN.contains(property.substring(0, property.length() - 1))
        ? property.substring(0, property.length() - 1)
        : property;
  }
}
