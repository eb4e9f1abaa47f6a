package fi.pykala.render.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import gg.jte.output.WriterOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;

/** The page templates, which escape all that they are given, and the files that go with them. */
public final class Templates {
  private static final TemplateEngine ENGINE =
      TemplateEngine.createPrecompiled(
          null, ContentType.Html, Templates.class.getClassLoader(), "fi.pykala.templates");

  private Templates() {}

  /** A template's output. */
  public static String render(String name, Map<String, Object> parameters) {
    StringOutput out = new StringOutput();
    ENGINE.render(name + ".jte", parameters, out);
    return out.toString();
  }

  /** Writes a template's output as it is made. */
  public static void render(String name, Map<String, Object> parameters, Writer out) {
    try {
      ENGINE.render(name + ".jte", parameters, new WriterOutput(out));
    } catch (gg.jte.TemplateException e) {
      throw e.getCause() instanceof UncheckedIOException unwritable ? unwritable : e;
    }
  }

  /** A bundled style sheet, script or page, by its name or by its whole path. */
  public static String asset(String name) {
    try (InputStream in =
        requireNonNull(
            Templates.class.getResourceAsStream(
                name.startsWith("/") ? name : "/fi/pykala/assets/" + name),
            name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
