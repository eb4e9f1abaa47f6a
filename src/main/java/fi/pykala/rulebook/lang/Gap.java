package fi.pykala.rulebook.lang;

import org.jspecify.annotations.Nullable;

/**
 * Why a symbol has no value. Arithmetic on such a symbol has none either, for the same reason.
 *
 * @param type what the gap means for a check that needs the value
 * @param message the key of the message that explains it
 * @param rule the name of the rule that declared it, or empty for an input that was not given
 */
public record Gap(Type type, String message, String rule) {
  /** An input that was not given, or a value that does not apply. */
  public static final Gap NONE = new Gap(Type.NOT_APPLICABLE, "", "");

  /** The kinds of gap. */
  public enum Type {
    /** The guide does not give the value. */
    OUT_OF_SCOPE(0),
    /** The guide denies the value, so that a check which needs it fails. */
    DENIED(1),
    /** There is nothing to give a value to, such as the strength of bars that are not there. */
    NOT_APPLICABLE(2);

    private final int weight;

    Type(int weight) {
      this.weight = weight;
    }
  }

  /** The gap of a value that needs both: what does not apply stays so, and denied beats unknown. */
  Gap and(@Nullable Gap earlier) {
    return earlier != null && earlier.type.weight >= type.weight ? earlier : this;
  }

  /** The gap of a value that either could have given. */
  Gap or(@Nullable Gap earlier) {
    return earlier != null && earlier.type.weight <= type.weight ? earlier : this;
  }
}
