package fi.pykala.base.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Holds a large file outside the heap, where the collector does not copy it about. */
final class Buffers {
  private static final int LARGE = 1 << 20;

  private Buffers() {}

  /** The content of a regular file that had this size a moment ago. */
  static ByteBuffer read(Path file, int size) throws IOException {
    if (size >= LARGE) {
      ByteBuffer content = ByteBuffer.allocateDirect(size + 1);
      try (FileChannel channel = FileChannel.open(file)) {
        while (content.hasRemaining()) {
          if (channel.read(content) < 0) {
            return content.flip();
          }
        }
      }
    }
    return ByteBuffer.wrap(Files.readAllBytes(file));
  }

  /** A buffer's bytes from an index on. The buffer's own position stays. */
  static InputStream stream(ByteBuffer content, int from) {
    ByteBuffer rest = content.duplicate().position(from);
    return new InputStream() {
      @Override
      public int read() {
        return rest.hasRemaining() ? rest.get() & 0xff : -1;
      }

      @Override
      public int read(byte[] into, int start, int most) {
        int count = Math.min(most, rest.remaining());
        rest.get(into, start, count);
        return count == 0 && most > 0 ? -1 : count;
      }
    };
  }
}
