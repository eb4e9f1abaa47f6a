package fi.pykala.render.report;

import fi.pykala.render.sketch.Markup;
import fi.pykala.rulebook.lang.Notation;
import fi.pykala.rulebook.lang.SymbolName;

/** Formulas as MathML. */
public final class MathMl implements Notation {
  @Override
  public String number(String digits) {
    return "<mn>" + digits.replace('-', '−') + "</mn>";
  }

  @Override
  public String symbol(SymbolName name) {
    String base = "<mi>" + Markup.escape(name.base()) + "</mi>";
    return name.subscript().isEmpty() ? base : "<msub>" + base + word(name.subscript()) + "</msub>";
  }

  @Override
  public String operator(String sign) {
    return "<mo form=\"infix\">" + Markup.escape(sign) + "</mo>";
  }

  @Override
  public String word(String word) {
    return "<mtext>" + Markup.escape(word).replace(' ', '\u00a0') + "</mtext>";
  }

  @Override
  public String row(String... parts) {
    return "<mrow>" + String.join("", parts) + "</mrow>";
  }

  @Override
  public String fenced(String open, String content, String close) {
    String fence =
        content.contains("<mfrac>")
            ? "<mo lspace=\"0\" rspace=\"0\">"
            : "<mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">";
    return row(fence + open + "</mo>", content, fence + close + "</mo>");
  }

  @Override
  public String fraction(String above, String below) {
    return "<mfrac>" + above + below + "</mfrac>";
  }

  @Override
  public String power(String base, String exponent) {
    return "<msup>" + base + exponent + "</msup>";
  }

  @Override
  public String root(String content) {
    return "<msqrt>" + content + "</msqrt>";
  }

  @Override
  public boolean stacks() {
    return true;
  }
}
