package fi.pykala.authoring.witness;

import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;

/**
 * A check that the new rules make kinder, or no longer make, on some detail.
 *
 * @param guide the guide's name
 * @param kind the kind's id
 * @param check the check's id, or the symbol of a reported figure
 * @param label what it is called
 * @param before its utilisation, resistance or required size under the old rules, or NaN
 * @param after the same under the new ones
 * @param isRemoved whether the new rules do not make it at all there
 * @param detail where it differed most
 */
public record Kinder(
    String guide,
    String kind,
    String check,
    Text label,
    double before,
    double after,
    boolean isRemoved,
    Node detail) {
  /** How much two figures differ, as a share. A check that lacks one differs most. */
  static double share(double before, double after) {
    double share = Math.abs(after - before) / Math.max(before, after);
    return Double.isNaN(share) ? 1 : share;
  }
}
