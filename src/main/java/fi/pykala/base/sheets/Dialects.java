package fi.pykala.base.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ss.util.CellReference;

/**
 * Rewrites a valid workbook that our libraries would misread into the form that Excel saves. These
 * are the strict form of the standard, dates written in full, and rows or cells with no address.
 */
final class Dialects {
  private static final int CHUNK = 1 << 16;
  private static final String STRICT = "http://purl.oclc.org/ooxml/";
  private static final String USUAL = "http://schemas.openxmlformats.org/";
  private static final Pattern SPACE = Pattern.compile(Pattern.quote(STRICT) + "(\\w++)/");
  private static final Pattern TAG = Pattern.compile("<(?:\\w++:)?(row|c)(?=[\\s/>])([^>]*+)>");
  private static final Pattern ADDRESS =
      Pattern.compile("\\sr\\s*+=\\s*+[\"']([A-Z]{0,3})(\\d{1,7})[\"']");
  private static final Pattern DATE = Pattern.compile("\\st\\s*+=\\s*+[\"']d[\"']");

  /** What Excel never writes: a row or a cell that does not start with its address. */
  private static final Pattern UNUSUAL =
      Pattern.compile("<(?:\\w++:)?(?:row|c)(?=[\\s/>])(?! r=\")");

  private int row;
  private int column;

  private Dialects() {}

  /** The workbook as Excel would have saved it, after a check of its unpacked size. */
  static Source usual(Source book, Limit limit) {
    Workbooks.checkUnpacked(book, limit);
    try (ZipFile zip = Workbooks.zip(book)) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      boolean isUsual = true;
      for (ZipArchiveEntry entry : entries) {
        isUsual = isUsual && (!isMarkup(entry) || isUsual(zip, entry));
      }
      return isUsual ? book : new Source(book.name(), rewritten(zip, entries));
    } catch (IOException e) {
      throw Workbooks.damaged(book);
    }
  }

  private static boolean isMarkup(ZipArchiveEntry entry) {
    return entry.getName().matches("(?i).*\\.(xml|rels)");
  }

  private static boolean isSheet(ZipArchiveEntry entry) {
    return entry.getName().matches("(?i).*worksheets/[^/]*\\.xml");
  }

  private static boolean isUsual(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    boolean isSheet = isSheet(entry);
    try (InputStream in = zip.getInputStream(entry)) {
      StringBuilder rest = new StringBuilder();
      for (String tags = next(in, rest); !tags.isEmpty(); tags = next(in, rest)) {
        if (tags.contains(STRICT)
            || (isSheet
                && (tags.contains("t=\"d\"")
                    || tags.contains("t='d'")
                    || UNUSUAL.matcher(tags).find()))) {
          return false;
        }
      }
    }
    return true;
  }

  private static byte[] rewritten(ZipFile zip, List<ZipArchiveEntry> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : entries) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream in = zip.getInputStream(entry)) {
          if (isMarkup(entry)) {
            new Dialects().copy(in, out, isSheet(entry));
          } else {
            in.transferTo(out);
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  private void copy(InputStream in, OutputStream out, boolean isSheet) throws IOException {
    StringBuilder rest = new StringBuilder();
    for (String tags = next(in, rest); !tags.isEmpty(); tags = next(in, rest)) {
      String usual = SPACE.matcher(tags).replaceAll(USUAL + "$1/2006/");
      if (isSheet) {
        usual =
            TAG.matcher(usual)
                .replaceAll(
                    tag ->
                        Matcher.quoteReplacement(
                            addressed(tag.group(), tag.group(1), tag.group(2))));
      }
      out.write(usual.getBytes(ISO_8859_1));
    }
  }

  // A row or a cell with no address is the one after the last. A date becomes its text.
  private String addressed(String tag, String name, String attributes) {
    Matcher given = ADDRESS.matcher(attributes);
    boolean isGiven = given.find();
    String address;
    if (name.equals("row")) {
      row = isGiven ? Integer.parseInt(given.group(2)) : row + 1;
      column = -1;
      address = Integer.toString(row);
    } else {
      column = isGiven ? CellReference.convertColStringToIndex(given.group(1)) : column + 1;
      address = CellReference.convertNumToColString(column) + row;
    }
    String start = tag.substring(0, tag.length() - attributes.length() - 1);
    return start
        + " r=\""
        + address
        + '"'
        + DATE.matcher(given.replaceFirst("")).replaceFirst(" t=\"str\"")
        + ">";
  }

  /** The next piece of markup that ends with a whole tag, byte for character; empty at the end. */
  private static String next(InputStream in, StringBuilder rest) throws IOException {
    int end = 0;
    while (end == 0) {
      byte[] chunk = in.readNBytes(CHUNK);
      rest.append(new String(chunk, ISO_8859_1));
      if (chunk.length == 0 || rest.length() > 16 * CHUNK) {
        end = rest.length();
        break;
      }
      end = rest.lastIndexOf(">") + 1;
    }
    String tags = rest.substring(0, end);
    rest.delete(0, end);
    return tags;
  }
}
