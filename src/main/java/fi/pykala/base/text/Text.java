package fi.pykala.base.text;

import java.util.List;
import java.util.stream.Collectors;

/** Words that can be put in any language, when they are shown. */
@FunctionalInterface
public interface Text {
  /** These words in one language. */
  String in(Lang lang);

  /** A message of the catalogues, with {0}, {1} and so on filled in. */
  static Text of(String key, Object... arguments) {
    return lang -> Catalogue.format(lang, key, arguments);
  }

  /** Words that are the same in every language, such as a user's own. */
  static Text plain(String words) {
    return lang -> words;
  }

  /** The parts with a separator between them. */
  static Text join(String separator, List<Text> parts) {
    return lang -> parts.stream().map(part -> part.in(lang)).collect(Collectors.joining(separator));
  }
}
