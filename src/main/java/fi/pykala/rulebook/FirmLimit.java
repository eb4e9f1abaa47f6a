package fi.pykala.rulebook;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.Table;
import java.util.List;
import java.util.Locale;

/**
 * One row of a firm's limits. A text that is empty picks any detail, and a bound that is NaN is
 * none.
 *
 * @param id what results cite it by
 * @param kind the kind of detail that it picks
 * @param product the products that it picks
 * @param tag the tag that it picks
 * @param quantity the utilisation, an input or a symbol
 * @param least the least value that is allowed
 * @param most the greatest
 * @param fails whether a value beyond them fails the detail, and does not only warn
 * @param words what the firm says of it
 * @param place its row
 */
public record FirmLimit(
    String id,
    String kind,
    String product,
    String tag,
    String quantity,
    double least,
    double most,
    boolean fails,
    String words,
    Place place) {
  static final int KIND = 1;
  static final int PRODUCT = 2;
  static final int QUANTITY = 4;
  private static final int TAG = 3;
  private static final int LEAST = 5;
  private static final int MOST = 6;
  private static final int LEVEL = 7;
  private static final int WORDS = 8;
  private static final List<String> UTILISATION =
      List.of("utilisation", "utilization", "käyttöaste");

  /** The limit on every detail's utilisation that an option gives. */
  public static FirmLimit ofUtilisation(double most, Place option) {
    return new FirmLimit(
        "max-utilisation", "", "", "", UTILISATION.get(0), Double.NaN, most, true, "", option);
  }

  /** The limit in a row, or a refusal that names its cell. */
  static FirmLimit of(Place row, List<String> written) {
    List<String> cells =
        written.stream().map(cell -> cell.equals(Table.BLANK) ? "" : cell).toList();
    String level = cells.get(LEVEL).toLowerCase(Locale.ROOT);
    FirmLimit limit =
        new FirmLimit(
            cells.get(0),
            cells.get(KIND).toLowerCase(Locale.ROOT),
            cells.get(PRODUCT),
            cells.get(TAG),
            cells.get(QUANTITY),
            Decimals.withPoint(cells.get(LEAST)),
            Decimals.withPoint(cells.get(MOST)),
            level.equals("fail"),
            cells.get(WORDS),
            row);
    limit.require(limit.id.matches("[\\p{L}\\d][\\p{L}\\d ._/-]{0,40}"), 0, "bound.id");
    limit.require(limit.tag.matches("[^,;*]*"), TAG, "bound.oneTag");
    limit.require(!limit.quantity.isEmpty(), QUANTITY, "bound.noQuantity");
    limit.require(!Double.isNaN(limit.least) || !Double.isNaN(limit.most), MOST, "bound.noBound");
    limit.require(!(limit.least > limit.most), LEAST, "bound.crossed");
    // 85 for 85 % would limit nothing.
    limit.require(!limit.isOfUtilisation() || !(limit.most > 1), MOST, "bound.aboveOne");
    limit.require(level.matches("fail|warn"), LEVEL, "bound.level");
    return limit;
  }

  private void require(boolean holds, int column, String otherwise) {
    if (!holds) {
      throw new Refusal(cell(column), otherwise);
    }
  }

  Place cell(int column) {
    return place.line() == 0 ? place : place.atCell(place.line(), column + 1);
  }

  boolean isOfUtilisation() {
    return UTILISATION.contains(quantity.toLowerCase(Locale.ROOT));
  }

  /** What results call it. */
  Text name() {
    return Text.of("bound.name", id);
  }

  /** Its own words, or else its name. */
  Text title() {
    return words.isEmpty() ? name() : Text.plain(words);
  }

  /** What it asks, in a sentence. */
  Text demand() {
    Text what = isOfUtilisation() ? Text.of("bound.utilisation") : Text.plain(quantity);
    return Double.isNaN(least)
        ? Text.of("bound.atMost", what, most)
        : Double.isNaN(most)
            ? Text.of("bound.atLeast", what, least)
            : Text.of("bound.between", what, least, most);
  }
}
