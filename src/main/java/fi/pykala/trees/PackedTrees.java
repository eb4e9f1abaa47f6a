package fi.pykala.trees;

import fi.pykala.files.Packer;
import fi.pykala.files.Unpacker;
import fi.pykala.text.Place;
import java.util.function.Supplier;

/** Parsed YAML as bytes for a cache: reading them takes a tenth of the time that parsing does. */
public final class PackedTrees {
  private static final int SCALAR = 0;
  private static final int SEQUENCE = 1;
  private static final int MAPPING = 2;

  private PackedTrees() {}

  /** The bytes of a tree. They do not name its file. */
  public static byte[] pack(Node tree) {
    Packer out = new Packer();
    put(tree, out);
    return out.bytes();
  }

  /** The tree that was packed, as if it had been read from a file of this name. */
  public static Node unpack(byte[] bytes, String file) {
    return node(new Unpacker(bytes), file);
  }

  private static void put(Node node, Packer out) {
    out.number(node.place().line()).word(node.place().key());
    if (node instanceof Node.Scalar) {
      out.number(SCALAR).word(node.text());
    } else if (node instanceof Node.Sequence) {
      out.number(SEQUENCE).list(node.items(), item -> put(item, out));
    } else {
      out.number(MAPPING).map(node.entries(), value -> put(value, out));
    }
  }

  private static Node node(Unpacker in, String file) {
    Place place = new Place(file, in.number(), 0, in.word());
    int type = in.number();
    if (type == SCALAR) {
      return new Node.Scalar(in.word(), place);
    }
    Supplier<Node> inner = () -> node(in, file);
    return type == SEQUENCE
        ? new Node.Sequence(in.list(inner), place)
        : new Node.Mapping(in.map(inner), place);
  }
}
