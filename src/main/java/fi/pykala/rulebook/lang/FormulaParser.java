package fi.pykala.rulebook.lang;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a formula. docs/rules.md gives the language. */
public final class FormulaParser {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(\\d++(?:\\.\\d++)?|\\$?[A-Za-z]\\w*+(?:\\.[A-Za-z]\\w*+)*+|[<>=]=|\\S)");
  private static final int MOST_TOKENS = 400;
  private final List<String> tokens = new ArrayList<>();
  private final String text;
  private final Place place;
  private final Named named;
  private int next;

  /** Writes out a call of a named formula, whose name has a dot in it, or refuses. */
  public interface Named {
    Expr call(String name, List<Expr> arguments);
  }

  private FormulaParser(String text, Place place, Named named) {
    this.named = named;
    this.text = text;
    this.place = place;
    Matcher matcher = TOKEN.matcher(text);
    while (matcher.find()) {
      tokens.add(matcher.group(1));
    }
    if (tokens.size() > MOST_TOKENS) {
      throw new Refusal(place, "formula.long", MOST_TOKENS);
    }
  }

  /** The formula's tree, or a refusal at the given place. */
  public static Expr parse(String text, Place place) {
    return parse(
        text,
        place,
        (name, arguments) -> {
          throw unknown(text, place, name, arguments);
        });
  }

  /** The same for a formula that may call named ones. */
  public static Expr parse(String text, Place place, Named named) {
    FormulaParser parser = new FormulaParser(text, place, named);
    Expr formula = parser.comparison();
    if (!parser.peek().isEmpty()) {
      throw parser.unexpected();
    }
    return formula;
  }

  private Expr comparison() {
    Expr left = sum();
    return List.of("<", "<=", ">", ">=", "==").contains(peek())
        ? new Expr.Comparison(tokens.get(next++), left, sum())
        : left;
  }

  private Expr sum() {
    return chain("+", "-", this::product);
  }

  private Expr product() {
    return chain("*", "/", this::signed);
  }

  private Expr chain(String one, String other, Supplier<Expr> operand) {
    Expr left = operand.get();
    while (peek().equals(one) || peek().equals(other)) {
      left = new Expr.Binary(tokens.get(next++).charAt(0), left, operand.get());
    }
    return left;
  }

  private Expr signed() {
    if (take("-")) {
      return new Expr.Call(Builtin.NEG, List.of(signed()));
    }
    Expr base = atom();
    return take("^") ? new Expr.Binary('^', base, signed()) : base;
  }

  private Expr atom() {
    if (take("(")) {
      return closed(comparison());
    }
    String token = peek();
    char first = token.isEmpty() ? ' ' : token.charAt(0);
    if (first > 'z'
        || !(Character.isLetterOrDigit(first) || (first == '$' && token.length() > 1))
        || (Character.isDigit(first) && Double.isInfinite(Double.parseDouble(token)))) {
      throw unexpected();
    }
    next++;
    if (Character.isDigit(first)) {
      return new Expr.Literal(Double.parseDouble(token), token);
    }
    if (token.equals("pi")) {
      return new Expr.Literal(Math.PI, "π");
    }
    return take("(") ? call(token) : Expr.Symbol.of(token);
  }

  private Expr call(String name) {
    List<Expr> arguments = new ArrayList<>();
    do {
      arguments.add(comparison());
    } while (take(","));
    if (name.contains(".")) {
      return closed(named.call(name, arguments));
    }
    for (Builtin function : Builtin.values()) {
      if (function.spelling().equals(name) && function.accepts(arguments.size())) {
        return closed(new Expr.Call(function, List.copyOf(arguments)));
      }
    }
    for (Solver solver : Solver.ALL) {
      if (solver.name().equals(name) && solver.takes().size() == arguments.size()) {
        return closed(new Solved(solver, List.copyOf(arguments)));
      }
    }
    throw unknown(text, place, name, arguments);
  }

  private static Refusal unknown(String text, Place place, String name, List<Expr> arguments) {
    return new Refusal(
        place,
        "formula.function",
        text,
        name,
        arguments.size(),
        Nearest.hint(
            name,
            Stream.concat(
                    Arrays.stream(Builtin.values()).map(Builtin::spelling),
                    Solver.ALL.stream().map(Solver::name))
                .toList()));
  }

  private Expr closed(Expr inner) {
    if (!take(")")) {
      throw unexpected();
    }
    return inner;
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private boolean take(String token) {
    boolean found = peek().equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private Refusal unexpected() {
    return peek().isEmpty()
        ? new Refusal(place, "formula.ends", text)
        : new Refusal(place, "formula.token", text, peek());
  }
}
