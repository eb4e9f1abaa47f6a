package fi.pykala.trees;

import java.util.ArrayList;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import fi.pykala.text.Place;

/** Parsed YAML as bytes for a cache: reading them takes a tenth of the time that parsing does. */
public final class PackedTrees {
  private static final char SCALAR = 's';
  private static final char SEQUENCE = 'l';
  private static final char MAPPING = 'm';

  private final String file;
  private final char[] packed;
  private int at;

  private PackedTrees(byte[] bytes, String file) {
    this.file = file;
    packed = new char[bytes.length / Character.BYTES];
    ByteBuffer.wrap(bytes).asCharBuffer().get(packed);
  }

  /** The bytes of a tree. They do not name its file. */
  public static byte[] pack(Node tree) {
    StringBuilder text = new StringBuilder();
    put(tree, text);
    ByteBuffer bytes = ByteBuffer.allocate(text.length() * Character.BYTES);
    bytes.asCharBuffer().put(text.toString());
    return bytes.array();
  }

  /** The tree that was packed, as if it had been read from a file of this name. */
  public static Node unpack(byte[] bytes, String file) {
    return new PackedTrees(bytes, file).node();
  }

  private static void put(Node node, StringBuilder text) {
    text.append(node instanceof Node.Scalar ? SCALAR : node instanceof Node.Sequence ? SEQUENCE : MAPPING);
    put(node.place().line(), text);
    put(node.place().key(), text);
    if (node instanceof Node.Scalar) {
      put(node.text(), text);
    } else if (node instanceof Node.Sequence) {
      put(node.items().size(), text);
      node.items().forEach(item -> put(item, text));
    } else {
      put(node.entries().size(), text);
      node.entries().forEach((key, value) -> {
        put(key, text);
        put(value, text);
      });
    }
  }

  private static void put(String word, StringBuilder text) {
    put(word.length(), text);
    text.append(word);
  }

  private static void put(int number, StringBuilder text) {
    text.append((char) (number >>> Character.SIZE)).append((char) number);
  }

  private Node node() {
    char type = packed[at++];
    Place place = new Place(file, number(), 0, word());
    if (type == SCALAR) {
      return new Node.Scalar(word(), place);
    }
    int size = number();
    if (type == SEQUENCE) {
      List<Node> items = new ArrayList<>(size);
      while (items.size() < size) {
        items.add(node());
      }
      return new Node.Sequence(items, place);
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      entries.put(word(), node());
    }
    return new Node.Mapping(entries, place);
  }

  private String word() {
    int length = number();
    at += length;
    return new String(packed, at - length, length);
  }

  private int number() {
    at += 2;
    return (packed[at - 2] << Character.SIZE) | packed[at - 1];
  }
}
