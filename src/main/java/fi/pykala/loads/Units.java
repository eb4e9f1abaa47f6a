package fi.pykala.loads;

import static java.util.Objects.requireNonNullElse;

import fi.pykala.text.Nearest;
import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that a load table may be in. */
final class Units {
  private static final Map<String, Map<String, Double>> FACTORS =
      Map.of(
          "kN", Map.of("n", 1e-3, "kn", 1.0, "mn", 1e3),
          "kNm", Map.of("nm", 1e-3, "knm", 1.0),
          "MPa", Map.of("mpa", 1.0, "n/mm2", 1.0, "n/mm²", 1.0));
  private static final Map<String, String> SPELLINGS = Map.of("kN", "N, kN, MN", "kNm", "Nm, kNm");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?s)([^\\[(,/]*?)(?:\\s*+[\\[(,/]\\s*+(.*?)\\s*+[])]?|\\s++([kKM]?N[\\s.·*-]?m?|MPa|mm))");

  /** A column's heading, split into its name and any unit. */
  record Heading(String name, String unit) {
    static Heading of(String text) {
      Matcher parts = HEADING.matcher(Nearest.clip(text));
      return parts.matches()
          ? new Heading(
              parts.group(1).strip(),
              requireNonNullElse(parts.group(2), requireNonNullElse(parts.group(3), "")))
          : new Heading(text, "");
    }

    /** The name without case, spaces and punctuation. */
    String key() {
      return loose(name);
    }
  }

  private Units() {}

  static String loose(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.'’-]", "");
  }

  /** What turns a value in the written unit into the wanted one. No unit means the wanted one. */
  static double factor(String written, String wanted, Place place) {
    String unit = written.replaceAll("[\\[\\]()\\s.·*-]", "");
    Double factor =
        FACTORS
            .getOrDefault(wanted, Map.of(wanted.toLowerCase(Locale.ROOT), 1.0))
            .get(unit.toLowerCase(Locale.ROOT));
    if (unit.isEmpty()) {
      return 1;
    }
    if (factor == null || unit.equals("mN")) {
      throw new Refusal(
          place,
          "loads.unit",
          Nearest.clip(written),
          SPELLINGS.getOrDefault(wanted, wanted.isEmpty() ? "–" : wanted));
    }
    return factor;
  }

  /** A value in the wanted unit. Dividing keeps 15000 N at exactly 15 kN. */
  static double convert(double value, double factor) {
    return factor < 1 ? value / Math.rint(1 / factor) : value * factor;
  }
}
