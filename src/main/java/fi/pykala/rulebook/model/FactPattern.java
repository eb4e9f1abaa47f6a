package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;
import fi.pykala.rulebook.lang.Test;
import org.jspecify.annotations.Nullable;

/**
 * One pattern of a rule, as it was written.
 *
 * @param variable the name that it binds
 * @param type the type of fact
 * @param test its constraints
 * @param gathering what an accumulate makes of the facts that match, or null for a plain pattern
 * @param place where it starts
 */
public record FactPattern(
    String variable, String type, Test.All test, @Nullable Gathering gathering, Place place) {
  /**
   * An accumulate's function (count, min or max), the property that it takes or empty, and its
   * result's name.
   */
  public record Gathering(String function, String property, String result) {}
}
