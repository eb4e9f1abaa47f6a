package fi.pykala.input;

import fi.pykala.base.files.Limit;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Flat;
import fi.pykala.base.trees.Node;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The keys of a case file that say whose work it is. */
public final class TitleBlock {
  /** The key of a picture, which the file holds as a data URI so that it names no other file. */
  public static final String LOGO = "logo";

  /** Every key, in the order in which a report shows them. */
  public static final List<String> KEYS =
      List.of(
          "project",
          "client",
          "job",
          "drawing",
          "revision",
          "firm",
          "author",
          "checker",
          "date",
          "introduction",
          "basis",
          LOGO);

  /** The key of the table of revisions. */
  public static final String REVISIONS = "revisions";

  /** The keys of one of its rows. */
  public static final List<String> REVISION_KEYS = List.of("revision", "date", "author", "note");

  /** The keys that a file which is written back needs in order to take new load tables. */
  private static final List<String> CARRIED = List.of("combinations", "columns", Actions.CLASS);

  private static final Pattern DATA = Pattern.compile("data:image/(?:png|jpe?g);base64,");

  private TitleBlock() {}

  /**
   * What some case files say outside their details, each value under its dotted path. The first
   * file's title stands. A key on reading tables is kept only where all the files agree.
   */
  static Map<String, String> of(List<Node> files, Problems problems, List<Text> notices) {
    Map<String, String> header = new LinkedHashMap<>();
    for (Node file : files) {
      KEYS.stream()
          .filter(key -> !file.get(key).isEmpty())
          .forEach(
              key -> problems.attempt(() -> header.putIfAbsent(key, read(key, file.get(key)))));
      if (file.get("project") instanceof Node.Scalar own
          && !own.isEmpty()
          && !own.text().equals(header.get("project"))) {
        notices.add(
            new Problem(
                own.place(),
                Text.of("case.otherProject", own.text(), header.getOrDefault("project", ""))));
      }
    }
    files.stream()
        .map(file -> file.get(REVISIONS))
        .filter(rows -> !rows.isEmpty())
        .findFirst()
        .ifPresent(
            rows ->
                problems.attempt(
                    () -> {
                      for (Node row : rows.items()) {
                        row.only(REVISION_KEYS.toArray(String[]::new)).need("revision");
                        row.entries().values().forEach(Node::text);
                      }
                      header.putAll(Flat.of(REVISIONS, rows));
                    }));
    for (String key : CARRIED) {
      List<Map<String, String>> said =
          files.stream().map(file -> Flat.of(key, file.get(key))).distinct().toList();
      header.putAll(said.size() == 1 ? said.get(0) : Map.of());
    }
    return header;
  }

  /** Of such a header, the lines of the title block that are words. */
  public static Map<String, String> words(Map<String, String> header) {
    Map<String, String> words = new LinkedHashMap<>(header);
    words.keySet().removeIf(key -> key.equals(LOGO) || !KEYS.contains(key));
    return words;
  }

  /** Its table of revisions, each row in the order of its keys. */
  public static List<List<String>> revisions(Map<String, String> header) {
    return Stream.iterate(
            0, row -> header.containsKey(REVISIONS + "." + row + ".revision"), row -> row + 1)
        .map(
            row ->
                REVISION_KEYS.stream()
                    .map(key -> header.getOrDefault(REVISIONS + "." + row + "." + key, ""))
                    .toList())
        .toList();
  }

  /** The text under a key. A logo is refused unless it is a small PNG or JPEG. */
  private static String read(String key, Node value) {
    if (!key.equals(LOGO)) {
      return value.text();
    }
    String uri = value.text().replaceAll("\\s", "");
    Matcher head = DATA.matcher(uri);
    if (!head.lookingAt()) {
      throw new Refusal(value.place(), "logo.form");
    }
    try (ImageInputStream in =
        new MemoryCacheImageInputStream(
            new ByteArrayInputStream(Base64.getDecoder().decode(uri.substring(head.end()))))) {
      Limit.LOGO_BYTES.check(uri.length() * 3L / 4, value.place());
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      Limit.LOGO_PIXELS.check((long) reader.getWidth(0) * reader.getHeight(0), value.place());
      reader.read(0);
      return uri;
    } catch (IOException | IllegalArgumentException | NoSuchElementException damaged) {
      throw new Refusal(value.place(), "logo.damaged");
    }
  }
}
