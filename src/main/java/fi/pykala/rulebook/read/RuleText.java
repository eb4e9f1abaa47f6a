package fi.pykala.rulebook.read;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * A rule as Drools' parser found it, with its parts still text. Lines count from 1.
 *
 * @param name its name
 * @param line where it starts
 * @param source all of its text
 * @param tags its annotations
 * @param patterns its conditions
 * @param consequence what stands between then and end
 * @param consequenceLine where that starts
 */
public record RuleText(
    String name,
    int line,
    String source,
    Map<String, String> tags,
    List<PatternText> patterns,
    String consequence,
    int consequenceLine)
    implements Serializable {
  /**
   * One pattern.
   *
   * @param variable the name that it binds, or empty
   * @param type the type of fact
   * @param constraints its constraints
   * @param line where it starts
   * @param gathering for an accumulate, its result's variable, its function and any operand; else
   *     empty
   */
  public record PatternText(
      String variable, String type, List<String> constraints, int line, List<String> gathering)
      implements Serializable {}
}
