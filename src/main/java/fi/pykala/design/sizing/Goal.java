package fi.pykala.design.sizing;

import fi.pykala.base.files.Limit;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.engine.Status;
import fi.pykala.result.DetailResult;

/**
 * What an answer must meet besides the rules.
 *
 * @param keepProduct whether the given product stays, so that only what is added to it is found
 * @param utilisation the largest that is accepted
 * @param section whether the cuts stay as given, and a section is found for them
 * @param stock the products and bars that may be used
 * @param types the most standard types to find, or 0 to keep those that the details have
 */
public record Goal(
    boolean keepProduct, double utilisation, boolean section, Stock stock, int types) {
  public Goal(boolean keepProduct, double utilisation) {
    this(keepProduct, utilisation, false, Stock.ANY, 0);
  }

  /** Whatever passes. */
  public static final Goal ANY = new Goal(false, 1);

  /** A goal whose utilisation was typed as 0.9, 0,9 or 90 %, or not at all. */
  public static Goal of(boolean keepProduct, String utilisation, Place place) {
    if (utilisation.isEmpty()) {
      return new Goal(keepProduct, 1);
    }
    String typed = utilisation.strip();
    double most =
        typed.endsWith("%")
            ? Decimals.unambiguous(typed.substring(0, typed.length() - 1)) / 100
            : Decimals.withPoint(typed.replace(',', '.'));
    if (!(most > 0 && most <= 1)) {
      throw new Refusal(place, "size.badLimit", Nearest.clip(typed));
    }
    return new Goal(keepProduct, most);
  }

  /** The same, of a section or not. */
  public Goal ofSection(boolean wanted) {
    return new Goal(keepProduct, utilisation, wanted, stock, types);
  }

  /** The same from a stock, and in so many types as were typed, if any were. */
  public Goal from(Stock limited, String typed, Place place) {
    if (!typed.isEmpty() && !typed.strip().matches("[1-9]\\d{0,8}")) {
      throw new Refusal(place, "size.badTypes", Nearest.clip(typed));
    }
    int most = typed.isEmpty() ? 0 : Integer.parseInt(typed.strip());
    Limit.TYPES.check(most, place);
    return new Goal(keepProduct, utilisation, section, limited, most);
  }

  boolean isMetBy(DetailResult result) {
    return result.status() == Status.PASS && !isExceededBy(result);
  }

  boolean isExceededBy(DetailResult result) {
    return Numbers.level(result.utilisation()) > utilisation;
  }
}
