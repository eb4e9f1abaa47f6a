package fi.pykala.input.loads.rows;

import static java.util.Objects.requireNonNullElse;

import fi.pykala.base.numbers.Units;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Nearest;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A column's heading, split into its name and any unit. */
public record Heading(String name, String unit) {
  private static final Pattern PARTS =
      Pattern.compile(
          "(?s)(.*?)(?:\\s*+[\\[(]\\s*+(.*?)\\s*+[])]?|(?:\\s*+[,/]\\s*+|\\s++)([^\\s,]++(?: m)?))");
  private static final Pattern FORCE =
      Pattern.compile(
          "[fmnpqrtv](ed|rd|[dk])?[xyzlb123t]?(ed|rd|[dk])?|(force|moment|shear|voima|momentti).*");

  public static Heading of(String text) {
    Matcher parts = PARTS.matcher(Nearest.clip(text));
    if (!parts.matches() || (parts.group(2) == null && !Units.isKnown(parts.group(3)))) {
      return new Heading(text, "");
    }
    return new Heading(parts.group(1).strip(), requireNonNullElse(parts.group(2), parts.group(3)));
  }

  public static List<Heading> in(Row row) {
    return IntStream.range(0, row.width()).mapToObj(i -> of(row.cell(i))).toList();
  }

  /** The column of the first heading with one of these keys, or -1. */
  public static int find(List<Heading> headings, String... keys) {
    return IntStream.range(0, headings.size())
        .filter(i -> List.of(keys).contains(headings.get(i).key()))
        .findFirst()
        .orElse(-1);
  }

  /** A name without case, spaces and punctuation. */
  public static String loose(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.,'’′´`-]", "");
  }

  public String key() {
    return loose(name);
  }

  /** Its index among some loose keys, or -1. The index of a design value, Ed or d, may be added. */
  public int among(List<String> keys) {
    return Stream.of(key(), key().replaceFirst("(?<=.)ed", ""), key().replaceFirst("(?<=.)d", ""))
        .mapToInt(keys::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** Whether its name or its unit is one that a force or a moment would have. */
  public boolean isForce() {
    return Units.isForce(unit) || FORCE.matcher(key()).matches();
  }
}
