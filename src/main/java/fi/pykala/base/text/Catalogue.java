package fi.pykala.base.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The message catalogues, one a language. */
public final class Catalogue {
  private static final Map<Lang, Properties> LOADED = new ConcurrentHashMap<>();

  private Catalogue() {}

  /** Holds the version from its first use. */
  private static final class Stamp {
    static final Properties READ = read("version");
  }

  /** The product's version. */
  public static String version() {
    return Stamp.READ.getProperty("version", "unknown");
  }

  /** What tells this build from any other, even of the same version. */
  public static String build() {
    return version() + " " + Stamp.READ.getProperty("build");
  }

  /** Every message whose key starts with the prefix. */
  public static Map<String, String> startingWith(String prefix, Lang lang) {
    Map<String, String> found = new TreeMap<>();
    for (String key : messages(lang).stringPropertyNames()) {
      if (key.startsWith(prefix)) {
        found.put(key, messages(lang).getProperty(key));
      }
    }
    return found;
  }

  /** A message that may not exist. */
  public static Optional<String> find(Lang lang, String key) {
    return Optional.ofNullable(messages(lang).getProperty(key));
  }

  static String format(Lang lang, String key, Object[] arguments) {
    String pattern = requireNonNull(messages(lang).getProperty(key), key);
    if (arguments.length == 0) {
      return pattern;
    }
    List<Numbers.Figure> figures = new ArrayList<>(0);
    for (Object argument : arguments) {
      if (argument instanceof Double number) {
        figures.add(Numbers.Figure.of(number));
      }
    }
    Iterator<String> numbers = Numbers.together(figures, lang).iterator();
    String[] shown = new String[arguments.length];
    for (int i = 0; i < shown.length; i++) {
      shown[i] =
          arguments[i] instanceof Text text
              ? text.in(lang)
              : arguments[i] instanceof Double ? numbers.next() : String.valueOf(arguments[i]);
    }
    return filled(pattern, shown);
  }

  private static String filled(String pattern, String[] arguments) {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', at + 1)) {
      if (pattern.startsWith("}", at + 2) && Character.isDigit(pattern.charAt(at + 1))) {
        text.append(pattern, done, at).append(arguments[pattern.charAt(at + 1) - '0']);
        done = at + "{0}".length();
      }
    }
    return text.append(pattern, done, pattern.length()).toString();
  }

  private static Properties messages(Lang lang) {
    return LOADED.computeIfAbsent(lang, wanted -> read("messages_" + wanted.code()));
  }

  private static Properties read(String name) {
    Properties properties = new Properties();
    try (InputStream in =
        requireNonNull(Catalogue.class.getResourceAsStream(name + ".properties"))) {
      properties.load(new InputStreamReader(in, UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}
