package fi.pykala.input;

import fi.pykala.base.files.Limit;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
      List.of("project", "client", "job", "revision", "firm", "author", "checker", "date", LOGO);

  private static final Pattern DATA = Pattern.compile("data:image/(?:png|jpe?g);base64,");

  private TitleBlock() {}

  /** The text under a key. A logo is refused unless it is a small PNG or JPEG. */
  static String read(String key, Node value) {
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
