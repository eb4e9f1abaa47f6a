package fi.pykala.rulebook.lang;

/**
 * A way to write formulas down: as plain text, MathML or HTML. Each method returns finished markup.
 */
public interface Notation {
  String number(String digits);

  String symbol(SymbolName name);

  String operator(String sign);

  String word(String word);

  String row(String... parts);

  /** The content between two brackets. */
  default String fenced(String open, String content, String close) {
    return row(word(open), content, word(close));
  }

  String fraction(String above, String below);

  String power(String base, String exponent);

  String root(String content);

  /** Whether fractions, exponents and roots are laid out so that their parts need no brackets. */
  boolean stacks();
}
