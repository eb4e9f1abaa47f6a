package fi.pykala.base.sheets;

import fi.pykala.base.files.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Finds what the streaming reader of a workbook does not tell: a sheet's merged cells and empty
 * texts, and whether its formulas are up to date.
 */
final class SheetXml {
  private static final int CHUNK = 1 << 16;
  private static final Pattern MERGE =
      Pattern.compile("mergeCell\\s++ref=[\"']([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})[\"']");
  private static final Pattern EMPTY_TEXT =
      Pattern.compile(
          "<(?:\\w++:)?c\\s(?=[^>]*\\bt=\"str\")[^>]*?\\br=\"(\\w++)\"[^>]*+>(?:<[^>]*+>[^<]*+){1,2}?<(?:\\w++:)?v\\s*+(?:/>|></)");

  private static final Pattern STALE =
      Pattern.compile(
          "calcPr[^>]*\\s(?:(?:fullCalcOnLoad|forceFullCalc)=.(?:1|true)|calcCompleted=.(?:0|false)|calcMode=.manual)");

  private SheetXml() {}

  /** Whether a workbook says that its formulas' stored results may be out of date. */
  static boolean asksForCalculation(Source book) {
    try (ZipFile zip = Workbooks.zip(book)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getName().matches("(?i).*workbook\\d*\\.xml")) {
          try (InputStream in = zip.getInputStream(entry)) {
            return STALE.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8)).find();
          }
        }
      }
      return false;
    } catch (IOException e) {
      throw Workbooks.damaged(book);
    }
  }

  static List<Merge> merges(Source book, String sheetId) {
    return find(
        book,
        sheetId,
        "mergeCell",
        MERGE,
        at ->
            new Merge(
                Integer.parseInt(at.group(2)),
                Integer.parseInt(at.group(4)),
                column(at.group(1)),
                column(at.group(3))));
  }

  /** The addresses of the formulas whose saved result is an empty text. */
  static Set<String> emptyTexts(Source book, String sheetId) {
    return Set.copyOf(find(book, sheetId, "\"str\"", EMPTY_TEXT, at -> at.group(1)));
  }

  private static <T> List<T> find(
      Source book, String sheetId, String sign, Pattern pattern, Function<MatchResult, T> value) {
    List<T> found = new ArrayList<>();
    try (ZipFile zip = Workbooks.zip(book);
        InputStream in = zip.getInputStream(entryOf(zip, sheetId))) {
      String rest = "";
      for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
        String text = rest + new String(chunk, StandardCharsets.ISO_8859_1);
        int done = Math.max(0, text.length() - CHUNK / 4);
        if (text.contains(sign)) {
          for (MatchResult match : pattern.matcher(text).results().toList()) {
            found.add(value.apply(match));
            done = Math.max(done, match.end());
          }
        }
        rest = text.substring(done);
      }
    } catch (IOException | NoSuchElementException e) {
      throw Workbooks.damaged(book);
    }
    return found;
  }

  private static ZipArchiveEntry entryOf(ZipFile zip, String sheetId) throws IOException {
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    ZipArchiveEntry index =
        entries.stream()
            .filter(entry -> entry.getName().matches("(?i).*_rels/workbook\\d*\\.xml\\.rels"))
            .findFirst()
            .orElseThrow();
    try (InputStream in = zip.getInputStream(index)) {
      String target =
          Stream.of(
                  new String(in.readAllBytes(), StandardCharsets.UTF_8)
                      .replace('\'', '"')
                      .split("<", -1))
              .filter(tag -> tag.contains("Id=\"" + sheetId + '"'))
              .map(tag -> tag.replaceFirst("(?s).*Target=\"/?([^\"]*)\".*", "$1"))
              .findFirst()
              .orElseThrow();
      return entries.stream()
          .filter(entry -> entry.getName().endsWith(target))
          .findFirst()
          .orElseThrow();
    }
  }

  private static int column(String letters) {
    return letters.chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1;
  }
}
