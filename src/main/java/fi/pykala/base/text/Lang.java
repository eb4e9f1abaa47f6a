package fi.pykala.base.text;

import java.util.Locale;

/** A language that the product speaks. */
public enum Lang {
  EN,
  FI;

  /** The ISO 639 code, as files and flags spell it. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
