package fi.pykala.input;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.Binding;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A product as people write it, such as "JKL 300 x 300": a family, and a size of one or more
 * numbers.
 */
public record ProductName(String family, String size) {
  private static final Pattern NAME =
      Pattern.compile("(\\p{L}++)[\\s-]*+(\\d{1,5}+(?:\\s*+[xX×*]\\s*+\\d{1,5}+){0,5}+)");

  private static final Pattern TIMES = Pattern.compile("\\s*[xX×*]\\s*");

  /** Reads a name, or refuses. */
  public static ProductName parse(String text, Place place) {
    Matcher name = NAME.matcher(text.replace('\u00a0', ' ').strip());
    if (!name.matches()) {
      throw new Refusal(place, "product.invalid", Nearest.clip(text));
    }
    return new ProductName(name.group(1), TIMES.matcher(name.group(2)).replaceAll("x"));
  }

  /** The family's own name under a guide's binding, whichever of its spellings was used. */
  public Optional<String> familyIn(Binding binding) {
    return binding.families().entrySet().stream()
        .filter(
            entry ->
                entry.getKey().equalsIgnoreCase(family)
                    || entry.getValue().stream().anyMatch(family::equalsIgnoreCase))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * The one size that this name means. The last numbers may be left out where that leaves no doubt.
   */
  String sizeAmong(List<String> sizes, Place place) {
    String start = size + "x";
    List<String> fitting =
        sizes.stream().filter(known -> known.equals(size) || known.startsWith(start)).toList();
    if (fitting.isEmpty() || !size.contains("x")) {
      String turned = size.replaceFirst("(\\d+)x(\\d+)", "$2x$1");
      throw new Refusal(
          place,
          "value.unknown",
          Text.of("word.size"),
          family + " " + size,
          Nearest.hint(
              family + " " + (sizes.contains(turned) ? turned : size),
              sizes.stream().map(known -> family + " " + known).toList()));
    }
    if (fitting.size() > 1) {
      throw new Refusal(
          place,
          "product.ambiguous",
          family + " " + size,
          fitting.stream().map(known -> family + " " + known).collect(Collectors.joining(", ")));
    }
    return fitting.get(0);
  }
}
