package fi.pykala.input;

import fi.pykala.base.trees.Node;
import org.jspecify.annotations.Nullable;

/**
 * An action that a case file declares, such as the snow.
 *
 * @param name what the rows of characteristic loads call it
 * @param group the name of the actions that it never acts with, or empty
 * @param written what the file says of it
 * @param described the same as a detail, whose rules give its factors; none if it is to be ignored
 */
public record Action(String name, String group, Node written, @Nullable DetailCase described) {
  /** The type of an analysis program's load case that is left out. */
  public static final String IGNORED = "ignored";

  public boolean isIgnored() {
    return described == null;
  }
}
