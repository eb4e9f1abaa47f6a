package fi.pykala.app.cli;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.render.Printing;
import fi.pykala.render.TextTable;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The process's two streams. Results go to one; errors, notices and progress to the other. */
public record Terminal(OutputStream out, PrintStream err, boolean interactive) {
  /** Writes a result to a file, whole or not at all, or else to standard output. */
  void deliver(@Nullable Path file, AtomicFile.Content content) {
    if (file != null) {
      AtomicFile.write(file, content);
      return;
    }
    try {
      OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
      content.writeTo(buffered);
      buffered.flush();
    } catch (IOException e) {
      throw unwritable(e);
    } catch (UncheckedIOException e) {
      throw unwritable(requireNonNull(e.getCause()));
    }
  }

  /** Writes a result that is text. */
  void print(@Nullable Path file, Consumer<PrintWriter> text) {
    deliver(file, Printing.of(text));
  }

  void notice(Text text, Lang lang) {
    err.println(TextTable.safe(text.in(lang)));
  }

  private static Refusal unwritable(IOException cause) {
    return new Refusal(Place.of("stdout"), "file.unwritable", Source.reason(cause));
  }
}
