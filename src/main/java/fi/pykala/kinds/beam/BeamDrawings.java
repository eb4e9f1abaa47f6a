package fi.pykala.kinds.beam;

import fi.pykala.base.text.Lang;
import fi.pykala.render.sketch.Drawing;
import fi.pykala.render.sketch.Measures;
import fi.pykala.render.sketch.Picture;
import java.util.List;

/** The drawings of timber beams. */
public final class BeamDrawings {

  private BeamDrawings() {}

  /** One hole, with its distances. */
  public static final class Hole extends Drawing {
    public Hole() {
      super("hole", "b h shape r l_hole h_hole h_ro L_V L_A L_Z V M N");
    }

    @Override
    protected List<Picture> draw(Measures values, Lang lang) {
      return List.of(BeamDrawing.hole(values, lang));
    }
  }

  /** One notch. */
  public static final class Notch extends Drawing {
    public Notch() {
      super("notch", "b h h_n side x i V M N");
    }

    @Override
    protected List<Picture> draw(Measures values, Lang lang) {
      return List.of(BeamDrawing.notch(values, lang));
    }
  }

  /** A whole beam, with its cuts and its diagrams. */
  public static final class Span extends Drawing {
    public Span() {
      super(
          "beam",
          "b h L l_s h_n_A h_n_B i_A i_B side_A side_B statics q F_* x_*"
              + " number shape r l_hole h_hole h_ro h_n x"
              + " frame? envelope? final_loads? l_over_*? s_top? s_bottom? q_*?");
    }

    @Override
    protected List<Picture> draw(Measures values, Lang lang) {
      return List.of(new SpanDrawing(values, lang).draw());
    }
  }
}
