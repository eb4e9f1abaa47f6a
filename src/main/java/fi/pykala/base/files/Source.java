package fi.pykala.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A named file's content, wherever it came from. Nobody changes the bytes. */
public final class Source {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int CHUNK = 1 << 15;
  private final String name;
  private volatile ByteBuffer content;
  private @Nullable Charset charset;
  private @Nullable Survey survey;
  private boolean isAttached;

  public Source(String name, byte[] bytes) {
    this(name, ByteBuffer.wrap(bytes));
  }

  private Source(String name, ByteBuffer content) {
    this.name = name;
    this.content = content;
  }

  /** A file that is attached to this one. */
  public Source attached(String own, byte[] bytes) {
    Source attached = new Source(name + "/" + own, bytes);
    attached.isAttached = true;
    return attached;
  }

  /** Whether it came out of a report, and so records what has been checked already. */
  public boolean isAttached() {
    return isAttached;
  }

  /** A source made of text. */
  public static Source of(String name, String text) {
    return new Source(name, text.getBytes(UTF_8));
  }

  /** Reads a file, or refuses with the reason. */
  public static Source read(Path file, Limit limit) {
    Place place = Place.of(file.toString());
    try {
      BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
      if (about.isDirectory()) {
        throw new Refusal(place, "file.folder");
      }
      ByteBuffer content;
      if (about.isRegularFile()) {
        limit.check(about.size(), place);
        content = Buffers.read(file, (int) about.size());
      } else {
        try (InputStream pipe = Files.newInputStream(file)) {
          content = ByteBuffer.wrap(pipe.readNBytes((int) limit.most() + 1));
        }
      }
      limit.check(content.limit(), place);
      return new Source(file.toString(), content);
    } catch (IOException e) {
      throw new Refusal(place, "file.unreadable", reason(e));
    }
  }

  /** Why a file could not be used, without Java's class names. */
  public static Text reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return Text.of("file.missing");
    }
    if (failure instanceof AccessDeniedException) {
      return Text.of("file.denied");
    }
    return Text.plain(
        String.valueOf(
            failure instanceof FileSystemException named && named.getReason() != null
                ? named.getReason()
                : failure.getMessage()));
  }

  public String name() {
    return name;
  }

  /** All the bytes. Those of a large file move into the heap for this. */
  public byte[] bytes() {
    ByteBuffer held = content;
    if (!held.hasArray()) {
      held = ByteBuffer.wrap(bytes(0, size()));
      content = held;
    }
    return held.array();
  }

  /** A copy of the bytes between two indexes, as far as there are any. */
  public byte[] bytes(int from, int to) {
    int start = Math.max(0, from);
    byte[] part = new byte[Math.min(to, size()) - start];
    content.get(start, part);
    return part;
  }

  /** How many bytes there are. */
  public int size() {
    return content.limit();
  }

  public Place place() {
    return Place.of(name);
  }

  /** Whether the content is a zip archive, as an XLSX workbook is. */
  public boolean isZip() {
    return startsWith('P', 'K', 3, 4);
  }

  /** Whether the content starts with these bytes. */
  public boolean startsWith(int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i >= size() || (content.get(i) & 0xff) != start[i]) {
        return false;
      }
    }
    return true;
  }

  /** Whether the text ends with a line break, in any encoding of one or two bytes. */
  public boolean endsWithLineBreak() {
    byte[] end = bytes(size() - 2, size());
    return IntStream.range(0, end.length).anyMatch(i -> end[i] == '\n' || end[i] == '\r');
  }

  /** What one look at every byte tells. */
  public record Survey(boolean isAscii, boolean hasQuote, int lineFeeds) {}

  /** That look, which is taken once. */
  public Survey survey() {
    Survey known = survey;
    if (known == null) {
      int[] counts = new int[256];
      for (int from = 0; from < size(); from += CHUNK) {
        count(bytes(from, from + CHUNK), counts);
      }
      known =
          new Survey(
              Arrays.equals(counts, 128, 256, new int[128], 0, 128), counts['"'] > 0, counts['\n']);
      survey = known;
    }
    return known;
  }

  private static void count(byte[] bytes, int[] counts) {
    for (byte next : bytes) {
      counts[next & 0xff]++;
    }
  }

  /** The encoding: what a byte-order mark or the zero bytes show, else UTF-8, else Windows-1252. */
  public Charset charset() {
    Charset known = charset;
    if (known == null) {
      known = detected();
      charset = known;
    }
    return known;
  }

  private Charset detected() {
    byte[] bytes = bytes(0, 2);
    if (startsWith(0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(0xff, 0xfe) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(0xfe, 0xff) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    if (survey().isAscii()) {
      return UTF_8;
    }
    try (Reader strict = new InputStreamReader(Buffers.stream(content, 0), UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return UTF_8;
    } catch (IOException notUtf8) {
      return WINDOWS;
    }
  }

  /** The text, without a byte-order mark. */
  public String text() {
    String text = new String(bytes(), charset());
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Whether the text may hold any of some words. It is not decoded if that can be avoided. */
  public boolean mayHold(String... words) {
    String raw = new String(bytes(), StandardCharsets.ISO_8859_1);
    for (String word : words) {
      if (raw.contains(word) || word.getBytes(UTF_8).length > word.length()) {
        return true;
      }
    }
    return raw.indexOf(0) >= 0;
  }

  /** The text as a stream, for a file too large to hold twice. */
  public Reader reader() {
    Charset charset = charset();
    byte[] mark = "\uFEFF".getBytes(charset);
    int skip = mark.length > 1 && Arrays.equals(bytes(0, mark.length), mark) ? mark.length : 0;
    return new InputStreamReader(Buffers.stream(content, skip), charset);
  }

  /** Those of some files that can be read. */
  public static List<Source> readAll(List<Path> files, Limit limit, Problems problems) {
    List<Source> sources = new ArrayList<>();
    files.forEach(file -> problems.attempt(() -> sources.add(read(file, limit))));
    return sources;
  }
}
