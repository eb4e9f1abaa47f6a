package fi.pykala.rulebook.model;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** A drawing that a kind can ask for by name. Each is listed in META-INF/services. */
public interface DrawingType {
  String name();

  /** Every symbol that it reads. A * matches any text, and a ? ends one that it can do without. */
  List<String> symbols();

  /** Every drawing, by its name. */
  static Map<String, DrawingType> all() {
    return Found.ALL;
  }

  /** The drawings, which are found when one is first asked for. */
  final class Found {
    private static final Map<String, DrawingType> ALL = new TreeMap<>();

    static {
      ServiceLoader.load(DrawingType.class).forEach(drawing -> ALL.put(drawing.name(), drawing));
    }

    private Found() {}
  }
}
