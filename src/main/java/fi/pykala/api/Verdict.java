package fi.pykala.api;

/** How a load case, a detail or a whole run came out, the worst first. */
public enum Verdict {
  /** A check or a requirement is not met. */
  FAIL,
  /** The guide does not cover the case. */
  OUT_OF_SCOPE,
  /** Every check is met. */
  PASS,
  /** Nothing was given to check against; the result is the required size. */
  SIZED
}
