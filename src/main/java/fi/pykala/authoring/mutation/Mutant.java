package fi.pykala.authoring.mutation;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.read.DrlFiles;
import fi.pykala.rulebook.read.RuleFolder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A DRL file or a named formula with one constant or comparison changed.
 *
 * @param path the file's path in its rule folder
 * @param place the changed line
 * @param before what stood there
 * @param after what stands there now
 * @param text the whole changed file
 */
public record Mutant(String path, Place place, String before, String after, String text) {
  private static final Pattern TARGET =
      Pattern.compile(
          "<=|>=|==|!=|<|>|(?<![\\w.{-])\\d++(?:\\.\\d++)?+(?![\\w}])|(?<=[ (\"]-)\\d++(?:\\.\\d++)?+");
  // The conditions; each quoted argument but a call's first; and the values of an old rule's @each.
  private static final Pattern CODE =
      Pattern.compile(
          "(?ms)^when\\b.*?\\bthen\\b|(?<=[,+]\\s{1,40}\")[^\"\\n]*+(?=\")|(?<=@each\\(\")[^\"\\n]*+");
  private static final Map<String, List<String>> COMPARISONS =
      Map.of(
          "<",
          List.of("<=", ">="),
          "<=",
          List.of("<", ">"),
          ">",
          List.of(">=", "<="),
          ">=",
          List.of(">", "<"),
          "==",
          List.of("!="),
          "!=",
          List.of("=="));
  private static final double FACTOR = 1.1;

  /**
   * Every mutant of a guide's own files. A number grows by a tenth (0 becomes 1); a comparison
   * gains or loses its equality, and is reversed.
   */
  public static List<Mutant> of(RuleFolder folder, Guide guide) {
    List<Mutant> mutants = new ArrayList<>();
    for (Source file : folder.in(RuleFolder.RULES + "/" + guide.id(), ".drl")) {
      String text = DrlFiles.withoutComments(file.text());
      CODE.matcher(text)
          .results()
          .forEach(code -> mutants.addAll(in(folder, file, text, code.start(), code.end())));
    }
    Source file = folder.in(RuleFolder.RULES + "/" + guide.id(), "/guide.yaml").get(0);
    for (Guide.Formula formula : guide.formulas().values()) {
      int start = file.text().indexOf(formula.is().text());
      if (start >= 0) {
        mutants.addAll(in(folder, file, file.text(), start, start + formula.is().text().length()));
      }
    }
    return mutants;
  }

  private static List<Mutant> in(RuleFolder folder, Source file, String text, int from, int to) {
    List<Mutant> mutants = new ArrayList<>();
    for (MatchResult target : TARGET.matcher(text).region(from, to).results().toList()) {
      Place place = file.place().atLine((int) text.substring(0, target.end()).lines().count());
      for (String after : replacements(target.group())) {
        String changed = text.substring(0, target.start()) + after + text.substring(target.end());
        mutants.add(new Mutant(folder.pathOf(file.place()), place, target.group(), after, changed));
      }
    }
    return mutants;
  }

  private static List<String> replacements(String target) {
    if (COMPARISONS.containsKey(target)) {
      return COMPARISONS.get(target);
    }
    BigDecimal number = new BigDecimal(target);
    return List.of(
        number.signum() == 0
            ? "1"
            : number.multiply(BigDecimal.valueOf(FACTOR)).stripTrailingZeros().toPlainString());
  }

  /** The changed line. */
  public String line() {
    return text.lines().skip(place.line() - 1L).findFirst().orElse("").strip();
  }
}
