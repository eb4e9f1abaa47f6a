package fi.pykala.base.text;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a library's parser says is wrong, in the reader's language. */
public final class ParserWords {
  /**
   * Keys of the catalogues, each with what the libraries say in English. The first that fits is
   * taken.
   */
  private static final List<Map.Entry<String, String>> KNOWN =
      List.of(
          Map.entry("tab", "\\\\t|TAB"),
          Map.entry("quote", "quoted|closing quote|VALUE_STRING|escape"),
          Map.entry("cut", "end.of.(input|stream)|stream end|EOF"),
          Map.entry("colon", "mapping values are not allowed"),
          Map.entry("key", "expected ':'|a colon"),
          Map.entry("comma", "expected ','|comma|close marker"),
          Map.entry("indent", "block end|block mapping|block collection|sequence entries"),
          Map.entry("character", "character|token"));

  private ParserWords() {}

  /** A parser's message. English keeps its own words. */
  public static Text of(@Nullable String message) {
    String said = String.valueOf(message);
    return lang ->
        lang == Lang.EN
            ? said
            : Text.of(
                    "syntax."
                        + KNOWN.stream()
                            .filter(known -> Pattern.compile(known.getValue()).matcher(said).find())
                            .map(Map.Entry::getKey)
                            .findFirst()
                            .orElse("other"))
                .in(lang);
  }
}
