package fi.pykala.render.report;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Text;
import fi.pykala.render.TextTable;
import fi.pykala.result.RunResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The one family of fonts that a PDF embeds. */
public final class PdfFonts {
  /** What stands for a character that the fonts lack. */
  static final String MISSING = "\uFFFD";

  private static final int NAMED = 10;

  private PdfFonts() {}

  /** The regular font, or its -Bold or -Oblique variant. */
  static TrueTypeFont read(String variant) throws IOException {
    try (InputStream in =
        requireNonNull(
            PdfFonts.class.getResourceAsStream(
                "/net/sf/jasperreports/fonts/dejavu/DejaVuSans" + variant + ".ttf"))) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // Ligatures would be slow to find, and would spoil searching.
      font.setEnableGsub(false);
      return font;
    }
  }

  /** The warning that the user's text has characters which a PDF cannot show, if it has. */
  public static Optional<Text> warning(RunResult run) {
    Stream<String> texts =
        Stream.concat(
            run.header().values().stream(),
            run.details().stream()
                .flatMap(
                    result ->
                        Stream.concat(
                            Stream.of(result.id(), result.detail().node().get("note").text()),
                            IntStream.range(0, result.loads().size())
                                .mapToObj(result.detail().loads()::id))));
    int[] unusual =
        texts
            .flatMapToInt(String::codePoints)
            .filter(letter -> letter > 'ÿ' && !TextTable.safe(Character.toString(letter)).isBlank())
            .distinct()
            .toArray();
    if (unusual.length == 0) {
      return Optional.empty();
    }
    try (TrueTypeFont regular = read("");
        TrueTypeFont bold = read("-Bold")) {
      List<CmapLookup> maps = List.of(regular.getUnicodeCmapLookup(), bold.getUnicodeCmapLookup());
      String lacking =
          Arrays.stream(unusual)
              .filter(letter -> maps.stream().anyMatch(map -> map.getGlyphId(letter) == 0))
              .limit(NAMED)
              .mapToObj("U+%04X"::formatted)
              .collect(Collectors.joining(", "));
      return lacking.isEmpty() ? Optional.empty() : Optional.of(Text.of("report.noGlyph", lacking));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A text with a mark in place of each character that a font lacks. */
  static String settable(String text, PDType0Font font) {
    CmapLookup map = font.getCmapLookup();
    return text.codePoints()
        .mapToObj(letter -> map.getGlyphId(letter) == 0 ? MISSING : Character.toString(letter))
        .collect(Collectors.joining());
  }
}
