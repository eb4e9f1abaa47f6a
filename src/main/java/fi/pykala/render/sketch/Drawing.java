package fi.pykala.render.sketch;

import fi.pykala.base.text.Lang;
import fi.pykala.result.Governing;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.DrawingType;
import java.util.List;

/**
 * A drawing of some kind of detail. It shows only what the result has, and reads only the symbols
 * that it has declared.
 */
public abstract class Drawing implements DrawingType {
  private final String name;
  private final List<String> symbols;

  /** A drawing with its symbols, which spaces separate. */
  protected Drawing(String name, String symbols) {
    this.name = name;
    this.symbols = List.of(symbols.split(" ", -1));
  }

  /** The pictures of a detail under one load case. A kind that names no drawing has none. */
  public static List<Picture> of(Governing governing, Lang lang) {
    RuleSet rules = governing.result().detail().rules();
    if (!(DrawingType.all().get(rules.kind().drawing()) instanceof Drawing drawing)) {
      return List.of();
    }
    List<String> lacking = rules.undrawable();
    if (lacking.isEmpty()) {
      return drawing.draw(new Measures(drawing, governing.result(), governing.values()), lang);
    }
    Sketch sketch = new Sketch(lang, 0, 0, 1, 1, 1, 1);
    sketch.name(0, 0, -1, sketch.say("drawing.lacks", String.join(", ", lacking)), Sketch.LOAD);
    return List.of(sketch.done());
  }

  /** Its pictures. One that would need a size that the result lacks is left out. */
  protected abstract List<Picture> draw(Measures values, Lang lang);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<String> symbols() {
    return symbols;
  }
}
