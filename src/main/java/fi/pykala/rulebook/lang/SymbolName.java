package fi.pykala.rulebook.lang;

import fi.pykala.base.text.Catalogue;
import fi.pykala.base.text.Lang;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** A symbol as a reader knows it: c_cr_V_min is c with the subscript cr.V.min, and beta is β. */
public record SymbolName(String base, String subscript) {
  private static final List<String> NAMES =
      List.of(
          "alpha", "beta", "gamma", "Delta", "eta", "theta", "lambda", "rho", "sigma", "tau", "phi",
          "psi", "prime");
  private static final Map<String, SymbolName> LOCAL = new ConcurrentHashMap<>();
  private static final Map<String, SymbolName> SPLIT = new ConcurrentHashMap<>();
  private static final String LETTERS = "αβγΔηθλρστφψ'";

  /** Splits a symbol's name. */
  public static SymbolName of(String name) {
    return SPLIT.computeIfAbsent(name, SymbolName::split);
  }

  private static SymbolName split(String name) {
    List<String> parts = Arrays.stream(name.split("_", -1)).map(SymbolName::greek).toList();
    int inBase = parts.size() > 1 && (parts.get(0).equals("Δ") || parts.get(1).equals("'")) ? 2 : 1;
    return new SymbolName(
        String.join("", parts.subList(0, inBase)),
        String.join(".", parts.subList(inBase, parts.size())));
  }

  /**
   * The same for a reader of some language, in which a subscript that is an English word has its
   * own.
   */
  public static SymbolName of(String name, Lang lang) {
    return lang == Lang.EN
        ? of(name)
        : LOCAL.computeIfAbsent(
            name,
            unused ->
                of(
                    Catalogue.find(lang, "symbol." + name)
                        .orElseGet(
                            () ->
                                Arrays.stream(name.split("_", -1))
                                    .map(
                                        part -> Catalogue.find(lang, "symbol." + part).orElse(part))
                                    .collect(Collectors.joining("_")))));
  }

  /** The symbol in plain text. */
  public String plain() {
    return subscript.isEmpty() ? base : base + "_" + subscript;
  }

  private static String greek(String part) {
    int index = NAMES.indexOf(part);
    return index < 0 ? part : LETTERS.substring(index, index + 1);
  }
}
