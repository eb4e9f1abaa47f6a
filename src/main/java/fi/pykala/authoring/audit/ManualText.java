package fi.pykala.authoring.audit;

import fi.pykala.authoring.manual.Manual;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Numbers;
import fi.pykala.rulebook.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A manual as the figures under each table's caption, whatever the text's layout. */
final class ManualText {
  private static final Pattern CAPTION =
      Pattern.compile("(?im)^[^\\p{L}\\d\\n]{0,8}(?:Taulukko|Table)\\h+(\\d+)\\h*[.:](?!\\d)");
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?<![\\p{L}\\d.,/])\\d{1,9}+(?:[.,]\\d{1,9}+)?+(?![\\p{L}\\d])|(?<=^|[\\s|])[-–−](?=$|[\\s|])");
  private final String text;

  /**
   * A figure of the manual.
   *
   * @param text the number spelt one way, or a dash
   * @param leads whether it is the first on its line
   * @param why the reading or erratum that put it here in place of what is printed, or empty
   */
  record Figure(String text, boolean leads, String why) {}

  ManualText(Source source) {
    text = Manual.read(source).text();
  }

  /** The figures under each caption with this number; a list of tables repeats the captions. */
  List<List<Figure>> under(String number) {
    List<MatchResult> captions = CAPTION.matcher(text).results().toList();
    return IntStream.range(0, captions.size())
        .filter(i -> captions.get(i).group(1).equals(number))
        .mapToObj(
            i ->
                figures(
                    text.substring(
                        captions.get(i).end(),
                        i + 1 < captions.size() ? captions.get(i + 1).start() : text.length())))
        .toList();
  }

  /** The figures in some text. */
  static List<Figure> figures(String text) {
    List<Figure> figures = new ArrayList<>();
    for (String line :
        text.replace('\u00a0', ' ')
            .replaceAll("(?<=\\d)\\h*+[xX×]\\h*+(?=\\d)", " ")
            .lines()
            .toList()) {
      int first = figures.size();
      FIGURE
          .matcher(line)
          .results()
          .map(MatchResult::group)
          .forEach(
              figure ->
                  figures.add(
                      new Figure(
                          Character.isDigit(figure.charAt(0))
                              ? Numbers.exact(Double.parseDouble(figure.replace(',', '.')))
                              : Table.BLANK,
                          figures.size() == first,
                          "")));
    }
    return figures;
  }
}
