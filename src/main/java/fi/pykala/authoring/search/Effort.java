package fi.pykala.authoring.search;

import fi.pykala.rulebook.RuleSet;
import java.util.Random;

/**
 * What bounds a search. The same rules, seed and count always give the same findings.
 *
 * @param seed where its random numbers start
 * @param details how many details it may make up for each guide and kind
 */
public record Effort(long seed, int details) {
  /** The random numbers for one rule set, which no other's search can disturb. */
  public Random randomFor(RuleSet rules) {
    return new Random(seed * 1_000_003 + (rules.guide().id() + " " + rules.kind().id()).hashCode());
  }
}
