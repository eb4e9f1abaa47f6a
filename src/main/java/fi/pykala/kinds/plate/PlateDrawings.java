package fi.pykala.kinds.plate;

import fi.pykala.base.text.Lang;
import fi.pykala.render.sketch.Drawing;
import fi.pykala.render.sketch.Measures;
import fi.pykala.render.sketch.Picture;
import java.util.List;
import java.util.stream.Stream;

/** The drawings of anchors and plates. */
public final class PlateDrawings {
  private static final String ANCHORS = "phi s_L s_B c_L1 c_L2 c_B1 c_B2";
  private static final String PLATE =
      ANCHORS
          + " L B t H h_c c_b a_L a_B c_edge_L1 c_edge_L2 c_edge_B1 c_edge_B2"
          + " n_t phi_t n_v phi_v along e_top N V_L V_B M_L M_B T";

  private PlateDrawings() {}

  /** A group of anchors in plan. */
  public static final class Anchors extends Drawing {
    public Anchors() {
      super("anchors", ANCHORS + " h_ef V");
    }

    @Override
    protected List<Picture> draw(Measures values, Lang lang) {
      return List.of(
          new PlatePlan(new PlateShape(values, PlateShape.Build.ANCHORS), lang, 0)
              .draw(sketch -> {}));
    }
  }

  /** A manual's plate in plan and in section. */
  public static final class Product extends Drawing {
    public Product() {
      super("plate", PLATE + " n_rows l_room? l_b? l_room_v_*? l_b_v?");
    }

    @Override
    protected List<Picture> draw(Measures values, Lang lang) {
      PlateShape plate = new PlateShape(values, PlateShape.Build.PRODUCT);
      return List.of(
          new PlatePlan(plate, lang, 0).draw(sketch -> {}), new PlateSection(plate, lang).draw());
    }
  }

  /** A studded plate, with the area of its governing failure and its studs' forces. */
  public static final class Studded extends Drawing {
    public Studded() {
      super(
          "studs",
          PLATE
              + " n_L n_B d_h t_h a_t group plane C F_V_* members_* front_* x_row_*"
              + " c_* c_cr_0 c_cr_N c_cr_cp c_cr_sub c_cr_cb_* c_reach_* c_1_*"
              + " A_c_N A_c_cp A_sub_* A_cb_* A_V_*");
    }

    @Override
    protected List<Picture> draw(Measures values, Lang lang) {
      PlateShape plate = new PlateShape(values, PlateShape.Build.STUDDED);
      StudDrawing studs = new StudDrawing(plate, lang);
      return Stream.concat(
              Stream.of(studs.plan(), new PlateSection(plate, lang).draw()),
              studs.forces().stream())
          .toList();
    }
  }
}
