package fi.pykala.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import fi.pykala.saving.AtomicFile;
import fi.pykala.text.Lang;
import fi.pykala.text.Text;
import fi.pykala.threads.Workers;
import fi.pykala.trees.Node;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, iterables and plain values as JSON. An iterable is read as it is written, so it can
 * be large.
 */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
          .build();

  private Json() {}

  /** An object of alternating keys and values, in that order. */
  public static Map<String, @Nullable Object> object(@Nullable Object... entries) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      object.put(String.valueOf(entries[i]), entries[i + 1]);
    }
    return object;
  }

  /** A list whose items are made one at a time, as they are written. */
  public static <T> Iterable<Object> each(Iterable<T> items, Function<T, Object> shape) {
    return () -> {
      Iterator<T> source = items.iterator();
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          return source.hasNext();
        }

        @Override
        public Object next() {
          return shape.apply(source.next());
        }
      };
    };
  }

  /** A value as text. */
  public static String text(Object value, Lang lang) {
    StringWriter out = new StringWriter();
    write(value, lang, out);
    return out.toString();
  }

  /**
   * A list whose items are written on every core, each into memory. One that is too large for that
   * is written in its turn. The listener hears of each.
   */
  record Shared<T>(
      List<T> items, Function<T, Object> shape, Predicate<T> isLarge, IntConsumer progress) {}

  /** Writes a value. Words are put in the language, and NaN becomes null. */
  public static void write(Object value, Lang lang, Writer out) {
    try (JsonGenerator json = FACTORY.createGenerator(out).setPrettyPrinter(new JsonLayout(0))) {
      put(value, lang, json);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same as the content of a file, in UTF-8. */
  public static AtomicFile.Content content(Object value, Lang lang) {
    return out -> {
      try (JsonGenerator json = FACTORY.createGenerator(out).setPrettyPrinter(new JsonLayout(0))) {
        put(value, lang, json);
        json.writeRaw('\n');
      }
    };
  }

  private static <T> void put(Shared<T> list, Lang lang, JsonGenerator json) throws IOException {
    boolean isBytes = json.getOutputTarget() instanceof OutputStream;
    Iterator<T> turn = list.items().iterator();
    json.writeStartArray();
    Workers.inOrder(
        list.items(),
        isBytes ? Workers.cores() : 1,
        item ->
            !isBytes || list.isLarge().test(item)
                ? new byte[0]
                : bytes(list.shape().apply(item), lang),
        written -> {
          T item = turn.next();
          try {
            if (written.length == 0) {
              put(list.shape().apply(item), lang, json);
            } else {
              json.writeRawValue("");
              json.flush();
              ((OutputStream) json.getOutputTarget()).write(written);
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          list.progress().accept(1);
        });
    json.writeEndArray();
  }

  private static byte[] bytes(Object item, Lang lang) {
    ByteArrayBuilder out = new ByteArrayBuilder();
    try (JsonGenerator json = FACTORY.createGenerator(out).setPrettyPrinter(new JsonLayout(1))) {
      put(item, lang, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static void put(@Nullable Object value, Lang lang, JsonGenerator json)
      throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Double number && !number.isNaN()) {
      json.writeNumber(number.doubleValue());
    } else if (value instanceof Text text) {
      json.writeString(text.in(lang));
    } else if (value instanceof Shared<?> list) {
      put(list, lang, json);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(String.valueOf(entry.getKey()));
        put(entry.getValue(), lang, json);
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        put(item, lang, json);
      }
      json.writeEndArray();
    } else if (value instanceof Node node) {
      put(
          node instanceof Node.Mapping
              ? node.entries()
              : node instanceof Node.Sequence ? node.items() : node.text(),
          lang,
          json);
    } else {
      json.writeObject(value instanceof Double ? null : value);
    }
  }
}
