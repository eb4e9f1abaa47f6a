package fi.pykala.drl;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Parsed rules as bytes for the cache. Java's own serialization would take longer to start than a
 * run.
 */
final class RuleTexts {
  private static final String END = "\0";

  private final Iterator<String> words;

  private RuleTexts(byte[] packed) {
    words = Arrays.asList(new String(packed, StandardCharsets.UTF_8).split(END, -1)).iterator();
  }

  static byte[] pack(List<List<RuleText>> files) {
    List<String> words = new ArrayList<>();
    put(words, files, file -> put(words, file, rule -> put(words, rule)));
    return String.join(END, words).getBytes(StandardCharsets.UTF_8);
  }

  static List<List<RuleText>> unpack(byte[] packed) {
    RuleTexts in = new RuleTexts(packed);
    return in.list(() -> in.list(in::rule));
  }

  private static void put(List<String> words, RuleText rule) {
    Stream.of(rule.name(), rule.line(), rule.source()).forEach(word -> words.add(word.toString()));
    put(
        words,
        rule.tags().entrySet(),
        tag -> Stream.of(tag.getKey(), tag.getValue()).forEach(word -> words.add(word)));
    put(
        words,
        rule.patterns(),
        pattern -> {
          words.addAll(List.of(pattern.variable(), pattern.type()));
          put(words, pattern.constraints(), text -> words.add(text));
          words.add(Integer.toString(pattern.line()));
          put(words, pattern.gathering(), text -> words.add(text));
        });
    words.addAll(List.of(rule.consequence(), Integer.toString(rule.consequenceLine())));
  }

  private static <T> void put(List<String> words, Collection<T> items, Consumer<T> each) {
    words.add(Integer.toString(items.size()));
    items.forEach(each);
  }

  private RuleText rule() {
    return new RuleText(
        words.next(),
        number(),
        words.next(),
        list(() -> Map.entry(words.next(), words.next())).stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
        list(
            () ->
                new RuleText.PatternText(
                    words.next(), words.next(), list(words::next), number(), list(words::next))),
        words.next(),
        number());
  }

  private int number() {
    return Integer.parseInt(words.next());
  }

  private <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = number(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }
}
