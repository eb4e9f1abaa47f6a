package fi.pykala.authoring.manual;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Refusal;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** The user's own copy of a manual, as text. */
public record Manual(String name, String text) {
  private static final Pattern NUMBERED =
      Pattern.compile("[#*\\h]*+(\\d{1,2}+(?:\\.\\d{1,2}+)*+)\\.?\\h++\\**+\\p{Lu}\\p{L}{2}.*");
  private static final Pattern CONTENTS_LINE = Pattern.compile(".*(\\.{3}|…|\\h\\d{1,3}\\h*$).*");

  /** Reads a text file or a PDF. */
  public static Manual read(Source source) {
    String text = source.startsWith('%', 'P', 'D', 'F') ? fromPdf(source) : source.text();
    if (source.isZip() || text.isBlank()) {
      throw new Refusal(source.place(), "manual.noText");
    }
    return new Manual(source.name(), text);
  }

  /** How often a word stands in it, in any case. */
  long count(String word) {
    return Pattern.compile(word, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
        .matcher(text)
        .results()
        .count();
  }

  /**
   * The lines from a numbered heading to the next one. Of several such headings, the one with most
   * under it is taken.
   */
  List<String> numbered(String number) {
    List<String> lines = text.lines().map(String::stripTrailing).toList();
    return IntStream.range(0, lines.size())
        .filter(i -> numberOf(lines.get(i)).equals(number))
        .mapToObj(
            start -> {
              int end = endOf(lines, start, number);
              // A heading with nothing but the next heading under it stands for that one too.
              return lines.subList(
                  start,
                  end < lines.size()
                          && lines.subList(start + 1, end).stream().allMatch(String::isBlank)
                          && numberOf(lines.get(end)).startsWith(number + ".")
                      ? endOf(lines, end, numberOf(lines.get(end)))
                      : end);
            })
        .filter(
            section ->
                section.stream()
                    .skip(1)
                    .anyMatch(line -> !line.isBlank() && numberOf(line).isEmpty()))
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  /** The lines from a heading in words to the next of some others. */
  List<String> titled(String title, Collection<String> titles) {
    List<String> lines =
        text.lines().map(String::stripTrailing).dropWhile(line -> !isTitle(line, title)).toList();
    return lines.subList(
        0,
        IntStream.range(1, lines.size())
            .filter(i -> titles.stream().anyMatch(other -> isTitle(lines.get(i), other)))
            .findFirst()
            .orElse(lines.size()));
  }

  private static boolean isTitle(String line, String title) {
    return line.replaceAll("[^\\p{L}]", "").equalsIgnoreCase(title.replaceAll("[^\\p{L}]", ""));
  }

  // Only a number that can come next ends a section, so a numbered item or a figure does not.
  private static int endOf(List<String> lines, int start, String number) {
    Set<String> next = new HashSet<>(Set.of(number + ".1"));
    String[] parts = number.split("\\.", -1);
    for (int i = 0; i < parts.length; i++) {
      String prefix = String.join("", Arrays.stream(parts, 0, i).map(part -> part + ".").toList());
      int own = Integer.parseInt(parts[i]);
      next.addAll(
          List.of(
              prefix + (own + 1), prefix + (own + 1) + ".1", i == 0 ? "-" : prefix + (own + 2)));
    }
    return IntStream.range(start + 1, lines.size())
        .filter(i -> next.contains(numberOf(lines.get(i))))
        .findFirst()
        .orElse(lines.size());
  }

  private static String numberOf(String line) {
    Matcher heading = NUMBERED.matcher(line);
    return heading.matches() && !CONTENTS_LINE.matcher(line).matches() ? heading.group(1) : "";
  }

  private static String fromPdf(Source source) {
    try (PDDocument pdf = Loader.loadPDF(source.bytes())) {
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setSortByPosition(true);
      return stripper.getText(pdf);
    } catch (IOException e) {
      throw Refusal.ofSyntax(source.place(), "PDF", e.getMessage());
    }
  }
}
