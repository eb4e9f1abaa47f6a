package fi.pykala.condition;

import fi.pykala.files.Packer;
import fi.pykala.files.Unpacker;
import fi.pykala.formula.Builtin;
import fi.pykala.formula.Expr;
import fi.pykala.formula.Solved;
import fi.pykala.mechanics.Solver;

/**
 * Formulas and tests as they are kept in a cache. Each starts with a letter that tells its type.
 */
public final class PackedLogic {
  private PackedLogic() {}

  /** Adds a formula. */
  public static void put(Expr formula, Packer out) {
    if (formula instanceof Expr.Literal literal) {
      out.number('l').real(literal.number()).word(literal.text());
    } else if (formula instanceof Expr.Symbol symbol) {
      out.number('s').word(symbol.name());
    } else if (formula instanceof Expr.Binary binary) {
      out.number('b').number(binary.operator());
      formula.parts().forEach(part -> put(part, out));
    } else if (formula instanceof Expr.Comparison comparison) {
      out.number('c').word(comparison.operator());
      formula.parts().forEach(part -> put(part, out));
    } else if (formula instanceof Expr.Call call) {
      out.number('f').word(call.function().name()).list(call.parts(), part -> put(part, out));
    } else {
      out.number('m')
          .number(Solver.ALL.indexOf(((Solved) formula).solver()))
          .list(formula.parts(), part -> put(part, out));
    }
  }

  /** Adds a test. */
  public static void put(Test test, Packer out) {
    if (test instanceof Test.All all) {
      out.number('&').list(all.parts(), part -> put(part, out));
    } else if (test instanceof Test.Any any) {
      out.number('|').list(any.parts(), part -> put(part, out));
    } else if (test instanceof Test.Not not) {
      put(not.part(), out.number('!'));
    } else if (test instanceof Test.Compare compare) {
      put(compare.comparison(), out.number('<'));
      out.list(compare.symbols(), symbol -> put(symbol, out));
    } else if (test instanceof Test.Is is) {
      out.number('=').word(is.symbol().name()).word(is.word());
    } else {
      out.number('?').word(((Test.Has) test).symbol().name());
    }
  }

  /** The next formula. */
  public static Expr formula(Unpacker in) {
    return switch (in.number()) {
      case 'l' -> new Expr.Literal(in.real(), in.word());
      case 's' -> Expr.Symbol.of(in.word());
      case 'b' -> new Expr.Binary((char) in.number(), formula(in), formula(in));
      case 'c' -> new Expr.Comparison(in.word(), formula(in), formula(in));
      case 'f' -> new Expr.Call(Builtin.valueOf(in.word()), in.list(() -> formula(in)));
      default -> new Solved(Solver.ALL.get(in.number()), in.list(() -> formula(in)));
    };
  }

  /** The next test. */
  public static Test test(Unpacker in) {
    return switch (in.number()) {
      case '&' -> new Test.All(in.list(() -> test(in)));
      case '|' -> new Test.Any(in.list(() -> test(in)));
      case '!' -> new Test.Not(test(in));
      case '<' ->
          new Test.Compare((Expr.Comparison) formula(in), in.list(() -> (Expr.Symbol) formula(in)));
      case '=' -> new Test.Is(Expr.Symbol.of(in.word()), in.word());
      default -> new Test.Has(Expr.Symbol.of(in.word()));
    };
  }
}
