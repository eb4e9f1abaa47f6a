package fi.pykala.base.files;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;

/** How much the product accepts. docs/limits.md states each one. */
public enum Limit {
  CASE_BYTES(16L << 20),
  FILE_BYTES(128L << 20),
  REQUEST_BYTES(8L << 20),
  RULE_FILE_BYTES(4L << 20),
  NESTING(32),
  ALIASED_VALUES(1_000_000),
  VALUES(1_500_000),
  ROWS(2_000_000),
  COLUMNS(1_000),
  TABLE_ROWS(2_000),
  DETAILS(50_000),
  PDF_DETAILS(2_000),
  UNPACKED_BYTES(1L << 30),
  UNPACKED_RULE_BYTES(16L << 20),
  WORKBOOK_TEXT_BYTES(64L << 20),
  LOGO_BYTES(1L << 20),
  LOGO_PIXELS(4_000_000),
  ACTIONS(500),
  CHARACTERISTIC_ROWS(5_000),
  COMBINATIONS(20_000),
  COUNT(100_000),
  FIRM_LIMITS(500),
  MIXES(5_000),
  TYPES(50),
  TRIES(4_096),
  FIRINGS(5_000);

  private final long most;

  Limit(long most) {
    this.most = most;
  }

  public long most() {
    return most;
  }

  /** Refuses an amount that is past the limit. */
  public void check(long amount, Place place) {
    if (amount > most) {
      throw refusal(place);
    }
  }

  /** The refusal that names this limit. */
  public Refusal refusal(Place place) {
    return new Refusal(place, "limit", most, Text.of("limit." + name()));
  }
}
