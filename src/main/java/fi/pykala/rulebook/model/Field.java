package fi.pykala.rulebook.model;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.lang.SymbolName;
import java.util.List;
import java.util.Locale;

/**
 * One input of a kind of detail. Validation, messages, the JSON Schema and the form all come from
 * this.
 *
 * @param path its keys in a case file, joined with dots
 * @param symbol the name that rules read it by
 * @param type what it holds
 * @param choices the words that it may be, if it is no number
 * @param spec its description in the kind's file
 */
public record Field(String path, String symbol, Type type, List<String> choices, Input spec) {
  /** What a group holds when it is written as keys, and not as one of its words. */
  public static final String GIVEN = "given";

  /** What a field holds. */
  public enum Type {
    NUMBER,
    INTEGER,
    CHOICE,
    FLAG,
    PRODUCT,
    GROUP,
    /**
     * A part of a product's name, such as its size, or a column of a list. It has no key of its
     * own.
     */
    PART
  }

  /** What it is called: its words up to any semicolon. */
  public Text label() {
    return lang -> hint().in(lang).replaceFirst(";.*", "");
  }

  /** Its words in full, with any advice on filling it in. */
  public Text hint() {
    return spec.words();
  }

  /** How running text names it. Keys are English words, so other languages get the label too. */
  public Text name() {
    return lang ->
        item() >= 0
            ? SymbolName.of(symbol, lang).plain()
            : lang == Lang.EN || !path.matches(".*[a-z]{4}.*")
                ? path
                : label().in(lang).toLowerCase(Locale.ROOT).charAt(0)
                    + label().in(lang).substring(1);
  }

  public String unit() {
    return spec.unit();
  }

  /** The default as it is written, or empty. */
  public String fallback() {
    return spec.fallback();
  }

  /** The path of the group that it stands in, or empty. */
  public String group() {
    return path.substring(0, Math.max(0, path.lastIndexOf('.')));
  }

  /** Its own key. */
  public String key() {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  /** Whether it is a list, whose items are the groups under it. */
  public boolean isList() {
    return type == Type.GROUP && !Double.isNaN(spec.list());
  }

  /** The index of the list's item that it is or belongs to, or -1. */
  public int item() {
    int start = path.indexOf('.') + 1;
    int end = start;
    while (end < path.length() && Character.isDigit(path.charAt(end))) {
      end++;
    }
    return start > 0 && end > start && (end == path.length() || path.charAt(end) == '.')
        ? Integer.parseInt(path, start, end, 10)
        : -1;
  }

  /** What a load table heads it with: the second item's F is F2. */
  public String heading() {
    return item() < 0 ? path : key() + (item() + 1);
  }

  /** Whether it has a symbol that a reader would know it by. */
  public boolean hasSymbol() {
    return isNumeric() && !symbol.matches("[a-z]{6}.*");
  }

  /** Whether it holds one value of its own. */
  public boolean isSingle() {
    return type != Type.GROUP && type != Type.PART;
  }

  /** Whether it is a force or a moment. */
  public boolean isAction() {
    return unit().startsWith("kN");
  }

  /** Whether it is a force or a moment that acts on the detail, and so must be checked. */
  public boolean isLoad() {
    return isAction() && !spec.resists();
  }

  public boolean isNumeric() {
    return choices.isEmpty();
  }

  /** Whether a guide needs it, given that its group is there. */
  public boolean isRequired(String guide) {
    return spec.required().filter(required -> required.under(guide)).isPresent();
  }

  /** Whether a guide has any use for it. */
  public boolean serves(String guide) {
    return spec.guides().isEmpty() || spec.guides().contains(guide);
  }

  /** A value in words. A choice is stored as its index. */
  public String show(double value, Lang lang) {
    if (isNumeric()) {
      return (Numbers.local(Numbers.exact(value), lang) + " " + unit()).strip();
    }
    String word = choices.get((int) value);
    if (type == Type.FLAG) {
      return Text.of(word.equals("true") ? "flag.yes" : "flag.no").in(lang);
    }
    if (type == Type.GROUP && word.equals(GIVEN)) {
      return Text.of("flag.given").in(lang);
    }
    return spec.labelOf(word).map(label -> label.in(lang)).orElse(word);
  }

  /** The first key of its path. */
  public String root() {
    int dot = path.indexOf('.');
    return dot < 0 ? path : path.substring(0, dot);
  }
}
