package fi.pykala.render;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.base.threads.Workers;
import fi.pykala.base.trees.Node;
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
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Writes records, maps, iterables and plain values as JSON, with a record's components in snake
 * case. An iterable is read as it is written, so it can be large.
 */
public final class Json {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
          .disable(SerializationFeature.WRAP_EXCEPTIONS)
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .addModule(
              new SimpleModule()
                  .addSerializer(
                      Text.class,
                      by((text, json, context) -> json.writeString(text.in(langOf(context)))))
                  .addSerializer(Double.class, by(Json::number))
                  .addSerializer(double.class, by(Json::number))
                  .addSerializer(Node.class, by(Json::tree))
                  .addSerializer(Shared.class, by(Json::shared)))
          .build();

  private interface Writing<T> {
    void write(T value, JsonGenerator json, SerializerProvider context) throws IOException;
  }

  private Json() {}

  /** An object whose keys are not known beforehand, from alternating keys and values. */
  public static Map<String, @Nullable Object> object(@Nullable Object... entries) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      object.put(String.valueOf(entries[i]), entries[i + 1]);
    }
    return object;
  }

  /** A list whose items are made one at a time, as they are written. */
  public static <T, S> Iterable<S> each(Iterable<T> items, Function<T, S> shape) {
    return () -> StreamSupport.stream(items.spliterator(), false).map(shape).iterator();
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
  record Shared(int size, IntFunction<Object> item, IntPredicate isLarge, IntConsumer progress) {}

  /** Writes a value. Words are put in the language, and NaN becomes null. */
  public static void write(Object value, Lang lang, Writer out) {
    try {
      unwrapped(() -> writer(lang, "\n").writeValue(out, value));
      out.write('\n');
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same as the content of a file, in UTF-8. */
  public static AtomicFile.Content content(Object value, Lang lang) {
    return out -> {
      unwrapped(() -> writer(lang, "\n").writeValue(out, value));
      out.write('\n');
    };
  }

  private interface Output {
    void write() throws IOException;
  }

  // Jackson wraps whatever our own code throws, which would hide a refusal or a closed pipe.
  private static void unwrapped(Output output) throws IOException {
    try {
      output.write();
    } catch (JsonMappingException e) {
      Throwable cause = e;
      while (cause instanceof JsonMappingException || cause instanceof UncheckedIOException) {
        cause = cause.getCause();
      }
      if (cause instanceof RuntimeException own) {
        throw own;
      }
      throw cause instanceof IOException failure ? failure : e;
    }
  }

  // A key to a line, and a space for each object that it is in.
  private static ObjectWriter writer(Lang lang, String lineStart) {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    return MAPPER
        .writer(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter(" ", lineStart)))
        .withAttribute(Lang.class, lang);
  }

  private static Lang langOf(SerializerProvider context) {
    return (Lang) context.getAttribute(Lang.class);
  }

  private static <T> JsonSerializer<T> by(Writing<T> writing) {
    return new JsonSerializer<>() {
      @Override
      public void serialize(T value, JsonGenerator json, SerializerProvider context)
          throws IOException {
        writing.write(value, json, context);
      }
    };
  }

  private static void number(double number, JsonGenerator json, SerializerProvider unused)
      throws IOException {
    if (Double.isNaN(number)) {
      json.writeNull();
    } else {
      json.writeNumber(number);
    }
  }

  private static void tree(Node node, JsonGenerator json, SerializerProvider context)
      throws IOException {
    if (node instanceof Node.Scalar) {
      json.writeString(node.text());
    } else {
      context.defaultSerializeValue(
          node instanceof Node.Mapping ? node.entries() : node.items(), json);
    }
  }

  private static void shared(Shared list, JsonGenerator json, SerializerProvider context)
      throws IOException {
    boolean isBytes = json.getOutputTarget() instanceof OutputStream;
    ObjectWriter apart = writer(langOf(context), "\n ");
    List<Integer> indexes = IntStream.range(0, list.size()).boxed().toList();
    Iterator<Integer> turn = indexes.iterator();
    json.writeStartArray();
    Workers.inOrder(
        indexes,
        isBytes ? Workers.cores() : 1,
        index ->
            !isBytes || list.isLarge().test(index)
                ? new byte[0]
                : bytes(apart, list.item().apply(index)),
        written -> {
          int index = turn.next();
          try {
            if (written.length == 0) {
              context.defaultSerializeValue(list.item().apply(index), json);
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

  private static byte[] bytes(ObjectWriter writer, Object item) {
    try {
      return writer.writeValueAsBytes(item);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
