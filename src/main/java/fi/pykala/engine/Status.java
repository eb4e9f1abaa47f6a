package fi.pykala.engine;

import fi.pykala.base.text.Text;

/** How a check, a load case or a detail came out, the worst first. */
public enum Status {
  FAIL("fail"),
  OUT_OF_SCOPE("out-of-scope"),
  PASS("pass"),
  SIZED("sized");

  private final String code;

  Status(String code) {
    this.code = code;
  }

  /** The word that files use. */
  public String code() {
    return code;
  }

  /** The word that people read. */
  public Text text() {
    return Text.of("verdict." + code);
  }

  public boolean isAcceptable() {
    return this == PASS || this == SIZED;
  }

  /** The worse of two details' verdicts. */
  public Status worse(Status other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /**
   * The verdict of two parts of one detail: if one part was only sized, the whole has not passed.
   */
  public Status and(Status other) {
    return isAcceptable() && other.isAcceptable() && this != other ? SIZED : worse(other);
  }

  /** Its sign, so that a verdict never rests on colour alone. */
  public String sign() {
    return switch (this) {
      case FAIL -> "✗";
      case OUT_OF_SCOPE -> "?";
      case PASS -> "✓";
      case SIZED -> "→";
    };
  }

  /** Its words after its sign. */
  public Text signed() {
    return lang -> sign() + "\u00a0" + text().in(lang);
  }
}
