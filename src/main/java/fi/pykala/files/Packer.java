package fi.pykala.files;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes numbers, words and lists as bytes for a cache. Java's own serialization would take longer
 * to start than a run.
 */
public final class Packer {
  private final StringBuilder packed = new StringBuilder();
  private final Map<String, Integer> words = new HashMap<>();

  /** Adds a whole number. */
  public Packer number(int number) {
    packed.append((char) (number >>> Character.SIZE)).append((char) number);
    return this;
  }

  /** Adds a number with all its bits. */
  public Packer real(double number) {
    long bits = Double.doubleToLongBits(number);
    return number((int) (bits >>> Integer.SIZE)).number((int) bits);
  }

  /** Adds any text. One that has been added before is only referred to. */
  public Packer word(String word) {
    Integer known = words.putIfAbsent(word, words.size());
    if (known != null) {
      return number(known);
    }
    number(-1 - word.length());
    packed.append(word);
    return this;
  }

  /** Adds a list, each of whose items the consumer adds. */
  public <T> Packer list(Collection<T> items, Consumer<T> each) {
    number(items.size());
    items.forEach(each);
    return this;
  }

  /** Adds a list of texts. */
  public Packer words(Collection<String> items) {
    return list(items, this::word);
  }

  /** Adds a map of texts, whose values the consumer adds. */
  public <T> Packer map(Map<String, T> entries, Consumer<T> each) {
    return list(
        entries.entrySet(),
        entry -> {
          word(entry.getKey());
          each.accept(entry.getValue());
        });
  }

  /** What {@link Unpacker} reads. */
  public byte[] bytes() {
    ByteBuffer bytes = ByteBuffer.allocate(packed.length() * Character.BYTES);
    bytes.asCharBuffer().put(packed.toString());
    return bytes.array();
  }
}
