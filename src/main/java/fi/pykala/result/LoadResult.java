package fi.pykala.result;

import fi.pykala.engine.Status;
import fi.pykala.input.Member;
import fi.pykala.rulebook.model.Rule;
import org.jspecify.annotations.Nullable;

/**
 * How one load case came out.
 *
 * @param status its verdict, which is never better than its detail's own checks allow
 * @param utilisation its utilisation, or NaN
 * @param rule the rule of the governing check, or the one that left it without a resistance
 * @param check the id of the governing check
 * @param member the member whose check that is, if it is not the whole detail's
 */
public record LoadResult(
    Status status, double utilisation, Rule rule, String check, @Nullable Member member) {
  /** The governing check's id, after that of any member that made it. */
  public String where() {
    return member == null ? check : member.id() + ":" + check;
  }

  /** Whether it differs from another in nothing but its utilisation. */
  @SuppressWarnings(
      "ReferenceEquality") // Within a detail, a rule or a member is equal only to itself.
  public boolean isLike(LoadResult other) {
    return status == other.status
        && rule == other.rule
        && member == other.member
        && check.equals(other.check);
  }

  /** The worse of this and a member's result, with the larger of their utilisations. */
  LoadResult and(LoadResult other, Member owner) {
    double larger =
        Double.isNaN(utilisation) || other.utilisation > utilisation
            ? other.utilisation
            : utilisation;
    return other.outranks(this)
        ? new LoadResult(other.status, larger, other.rule, other.check, owner)
        : new LoadResult(status, larger, rule, check, member);
  }

  boolean outranks(LoadResult other) {
    if (status != other.status) {
      return status.and(other.status) == status;
    }
    return Double.compare(utilisation, other.utilisation) > 0;
  }
}
