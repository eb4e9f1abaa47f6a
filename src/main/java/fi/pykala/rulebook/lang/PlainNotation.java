package fi.pykala.rulebook.lang;

/** Formulas on one line of text. */
public final class PlainNotation implements Notation {
  public static final Notation INSTANCE = new PlainNotation();

  private PlainNotation() {}

  @Override
  public String number(String digits) {
    return digits;
  }

  @Override
  public String symbol(SymbolName name) {
    return name.plain();
  }

  @Override
  public String operator(String sign) {
    return sign.equals(",") || sign.equals(";") ? sign + " " : " " + sign + " ";
  }

  @Override
  public String word(String word) {
    return word;
  }

  @Override
  public String row(String... parts) {
    if (parts.length == 2) {
      return parts[0].concat(parts[1]);
    }
    return String.join("", parts);
  }

  @Override
  public String fraction(String above, String below) {
    return above + (isDigit(above) && isDigit(below) ? "/" : " / ") + below;
  }

  @Override
  public String power(String base, String exponent) {
    return base + "^" + exponent;
  }

  @Override
  public String root(String content) {
    return "√" + content;
  }

  @Override
  public boolean stacks() {
    return false;
  }

  private static boolean isDigit(String text) {
    return text.length() == 1 && Character.isDigit(text.charAt(0));
  }
}
