package fi.pykala.kinds.bar;

import fi.pykala.base.text.Lang;
import fi.pykala.render.sketch.Drawing;
import fi.pykala.render.sketch.Measures;
import fi.pykala.render.sketch.Picture;
import java.util.List;
import java.util.stream.Stream;

/** The drawings of bars, and of the concrete under an anchor plate. */
public final class BarDrawings {
  private static final String BAR =
      "phi shape action l l_required phi_m l_tail_in phi_t F_td c c_1 a";

  private BarDrawings() {}

  /** A bar from the side, and its covers. */
  public static final class Anchorage extends Drawing {
    public Anchorage() {
      super("bar", BAR);
    }

    @Override
    protected List<Picture> draw(Measures values, Lang lang) {
      return sideAndSection(values, lang, false);
    }
  }

  /** Two lapped bars from the side, and their covers. */
  public static final class Lap extends Drawing {
    public Lap() {
      super("lap", BAR + " a_gap");
    }

    @Override
    protected List<Picture> draw(Measures values, Lang lang) {
      return sideAndSection(values, lang, true);
    }
  }

  /** A link's end. */
  public static final class Link extends Drawing {
    public Link() {
      super("link", "phi shape l_tail l_required?");
    }

    @Override
    protected List<Picture> draw(Measures values, Lang lang) {
      return BarDrawing.link(values, lang).stream().toList();
    }
  }

  /** A loaded area and its spread, both ways. */
  public static final class Bearing extends Drawing {
    public Bearing() {
      super("bearing", "b_0 b_1 d_0 d_1 h k_spread F");
    }

    @Override
    protected List<Picture> draw(Measures values, Lang lang) {
      return Stream.of("b", "d").map(side -> BarDrawing.bearing(values, lang, side)).toList();
    }
  }

  private static List<Picture> sideAndSection(Measures values, Lang lang, boolean lapped) {
    return Stream.concat(
            BarDrawing.bar(values, lang, lapped).stream(),
            BarDrawing.section(values, lang).stream())
        .toList();
  }
}
