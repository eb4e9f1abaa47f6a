package fi.pykala.result;

import fi.pykala.facts.Status;
import fi.pykala.rulebook.Rule;

/**
 * How one load case came out.
 *
 * @param status its verdict, which is never better than its detail's own checks allow
 * @param utilisation its utilisation, or NaN
 * @param rule the rule of the governing check, or the one that left it without a resistance
 * @param check the id of the governing check
 */
public record LoadResult(Status status, double utilisation, Rule rule, String check) {
  boolean outranks(LoadResult other) {
    if (status != other.status) {
      return status.and(other.status) == status;
    }
    return Double.compare(utilisation, other.utilisation) > 0;
  }
}
