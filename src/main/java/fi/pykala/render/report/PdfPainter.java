package fi.pykala.render.report;

import fi.pykala.render.sketch.Markup;
import fi.pykala.render.sketch.Picture;
import fi.pykala.render.sketch.Shape;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/**
 * Paints pictures on a page of a PDF, as vectors and as text in the body's font, which stands on a
 * white veil.
 */
record PdfPainter(PDPageContentStream page, PDType0Font font, PDExtendedGraphicsState veil) {
  /** How far a quarter circle's control points are from its corner, as a share of the radius. */
  private static final float CURVE = 0.4477f;

  private static final float SUBSCRIPT = 0.8f;

  PdfPainter(PDPageContentStream page, PDType0Font font) {
    this(page, font, new PDExtendedGraphicsState());
    veil.setNonStrokingAlphaConstant(0.85f);
  }

  /** Paints a picture to a width, with its top left corner at a point of the page. */
  void paint(Picture picture, float x, float y, float width) throws IOException {
    float scale = width / picture.width();
    page.saveGraphicsState();
    page.transform(
        new Matrix(scale, 0, 0, -scale, x - picture.left() * scale, y + picture.top() * scale));
    page.setLineJoinStyle(1);
    for (Shape shape : picture.shapes()) {
      paint(shape);
    }
    for (Picture.Label label : picture.labels()) {
      write(label);
    }
    page.restoreGraphicsState();
  }

  private void paint(Shape shape) throws IOException {
    Shape.Pen pen = shape.pen();
    boolean filled = colour(pen.fill(), false);
    boolean stroked = colour(pen.stroke(), true);
    String[] dashes = pen.dashes().contains(",") ? pen.dashes().split(",", -1) : new String[0];
    float[] pattern = new float[dashes.length];
    for (int i = 0; i < dashes.length; i++) {
      pattern[i] = Float.parseFloat(dashes[i]);
    }
    page.setLineDashPattern(pattern, 0);
    page.setLineWidth((float) pen.width());
    if (shape instanceof Shape.Box box) {
      outline(
          (float) box.x(),
          (float) box.y(),
          (float) (box.x() + box.width()),
          (float) (box.y() + box.height()),
          (float) box.radius());
    } else if (shape instanceof Shape.Line line) {
      page.moveTo(line.points().get(0).floatValue(), line.points().get(1).floatValue());
      for (int i = 2; i < line.points().size(); i += 2) {
        page.lineTo(line.points().get(i).floatValue(), line.points().get(i + 1).floatValue());
      }
      if (line.closed()) {
        page.closePath();
      }
    }
    if (filled && stroked) {
      page.fillAndStroke();
    } else if (filled) {
      page.fill();
    } else {
      page.stroke();
    }
  }

  private void outline(float left, float top, float right, float bottom, float radius)
      throws IOException {
    if (radius == 0) {
      page.addRect(left, top, right - left, bottom - top);
      return;
    }
    float near = radius * CURVE;
    page.moveTo(right - radius, top);
    page.curveTo(right - near, top, right, top + near, right, top + radius);
    page.lineTo(right, bottom - radius);
    page.curveTo(right, bottom - near, right - near, bottom, right - radius, bottom);
    page.lineTo(left + radius, bottom);
    page.curveTo(left + near, bottom, left, bottom - near, left, bottom - radius);
    page.lineTo(left, top + radius);
    page.curveTo(left, top + near, left + near, top, left + radius, top);
    page.closePath();
  }

  // Returns whether there is any colour to paint with.
  private boolean colour(String colour, boolean stroking) throws IOException {
    if (!colour.startsWith("#")) {
      return false;
    }
    int rgb = Integer.parseInt(colour.substring(1), 16);
    float red = (rgb >> 16) / 255f;
    float green = ((rgb >> 8) & 255) / 255f;
    float blue = (rgb & 255) / 255f;
    if (stroking) {
      page.setStrokingColor(red, green, blue);
    } else {
      page.setNonStrokingColor(red, green, blue);
    }
    return true;
  }

  private void write(Picture.Label label) throws IOException {
    String text = PdfFonts.settable(label.text(), font);
    List<String> pieces = label.isName() ? List.of(text) : Markup.pieces(text);
    float width = 0;
    for (int i = 0; i < pieces.size(); i++) {
      width += font.getStringWidth(pieces.get(i)) / 1000 * size(i);
    }
    float start = (float) label.x() - width * (label.anchor() + 1) / 2;
    page.saveGraphicsState();
    page.setGraphicsStateParameters(veil);
    page.setNonStrokingColor(1f, 1f, 1f);
    page.addRect(start - 1, (float) label.y() - Picture.SIZE / 2f, width + 2, Picture.SIZE + 1);
    page.fill();
    page.restoreGraphicsState();
    colour(label.colour(), false);
    page.beginText();
    page.setTextMatrix(new Matrix(1, 0, 0, -1, start, (float) label.y() + Picture.SIZE / 3f));
    for (int i = 0; i < pieces.size(); i++) {
      page.setFont(font, size(i));
      page.setTextRise(i % 2 == 0 ? 0 : -2);
      page.showText(pieces.get(i));
    }
    page.endText();
  }

  private static float size(int piece) {
    return (Picture.SIZE - 0.5f) * (piece % 2 == 0 ? 1 : SUBSCRIPT);
  }
}
