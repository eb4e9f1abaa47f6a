package fi.pykala.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.base.files.AtomicFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;

/** Prints text to a stream. A PrintWriter on its own would swallow a full disk or a closed pipe. */
public final class Printing {
  private Printing() {}

  /** The text as content in UTF-8, which stops at the first failure to write. */
  public static AtomicFile.Content of(Consumer<PrintWriter> text) {
    return stream -> {
      PrintWriter out =
          new PrintWriter(
              new BufferedWriter(new Loud(new OutputStreamWriter(stream, UTF_8)), 1 << 15));
      text.accept(out);
      out.close();
    };
  }

  private static final class Loud extends Writer {
    private final Writer target;

    Loud(Writer target) {
      this.target = target;
    }

    @Override
    public void write(char[] characters, int start, int length) {
      try {
        target.write(characters, start, length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void flush() {
      try {
        target.flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() {
      flush();
    }
  }
}
