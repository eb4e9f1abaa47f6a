package fi.pykala.files;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads what a {@link Packer} wrote, in the same order. */
public final class Unpacker {
  private final char[] packed;
  private final List<String> words = new ArrayList<>();
  private int at;

  /** Starts on some bytes, which must be whole. */
  public Unpacker(byte[] bytes) {
    packed = new char[bytes.length / Character.BYTES];
    ByteBuffer.wrap(bytes).asCharBuffer().get(packed);
  }

  /** The next whole number. */
  public int number() {
    at += 2;
    return (packed[at - 2] << Character.SIZE) | packed[at - 1];
  }

  /** The next number of any kind. */
  public double real() {
    return Double.longBitsToDouble(
        ((long) number() << Integer.SIZE) | Integer.toUnsignedLong(number()));
  }

  /** The next text. */
  public String word() {
    int known = number();
    if (known >= 0) {
      return words.get(known);
    }
    String word = new String(packed, at, -1 - known);
    at += word.length();
    words.add(word);
    return word;
  }

  /** The next list, each of whose items the supplier reads. */
  public <T> List<T> list(Supplier<T> item) {
    int size = number();
    List<T> items = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      items.add(item.get());
    }
    return items;
  }

  /** The next list of texts. */
  public List<String> words() {
    return list(this::word);
  }

  /** The next map, whose values the supplier reads. */
  public <T> Map<String, T> map(Supplier<T> value) {
    Map<String, T> entries = new LinkedHashMap<>();
    for (int left = number(); left > 0; left--) {
      entries.put(word(), value.get());
    }
    return entries;
  }
}
