package fi.pykala.render.report;

import fi.pykala.render.sketch.Markup;
import fi.pykala.rulebook.lang.Notation;
import fi.pykala.rulebook.lang.SymbolName;

/** Formulas as styled spans, for the PDF renderer, which knows no MathML. */
final class BoxedMath implements Notation {
  /** What keeps a symbol and its subscript on one line. */
  static final String SYMBOL = "<span class=\"value\">";

  private static final String FRACTION = "<span class=\"frac\">";

  @Override
  public String number(String digits) {
    return digits.replace('-', '−');
  }

  @Override
  public String symbol(SymbolName name) {
    String base = "<i>" + Markup.escape(name.base()) + "</i>";
    return name.subscript().isEmpty()
        ? base
        : SYMBOL + base + "<sub>" + Markup.escape(name.subscript()) + "</sub></span>";
  }

  @Override
  public String operator(String sign) {
    return (sign.equals(",") || sign.equals(";") ? "" : " ")
        + Markup.escape(sign)
        + (sign.equals("=") ? "\u00a0" : " ");
  }

  @Override
  public String word(String word) {
    return Markup.escape(word).replace(' ', '\u00a0');
  }

  @Override
  public String row(String... parts) {
    return String.join("", parts);
  }

  @Override
  public String fenced(String open, String content, String close) {
    return content.contains(FRACTION) ? tall(open) + content + tall(close) : open + content + close;
  }

  @Override
  public String fraction(String above, String below) {
    return FRACTION
        + "<span class=\"above\">"
        + above
        + "</span><span class=\"below\">"
        + below
        + "</span></span>";
  }

  @Override
  public String power(String base, String exponent) {
    return base
        + (base.contains(FRACTION) ? "<sup class=\"high\">" : "<sup>")
        + exponent
        + "</sup>";
  }

  @Override
  public String root(String content) {
    return content.contains(FRACTION)
        ? tall("√") + fenced("(", content, ")")
        : "√<span class=\"root\">" + content + "</span>";
  }

  @Override
  public boolean stacks() {
    return true;
  }

  private static String tall(String sign) {
    return "<span class=\"tall\">" + sign + "</span>";
  }
}
