package fi.pykala.authoring.upgrade;

import java.util.function.Function;

/**
 * The three versions of something that an upgrade merges.
 *
 * @param base as it was shipped when the firm made its copy
 * @param own as the firm has it
 * @param shipped as it is shipped now
 */
record Versions<T>(T base, T own, T shipped) {
  <R> Versions<R> map(Function<T, R> view) {
    return new Versions<>(view.apply(base), view.apply(own), view.apply(shipped));
  }

  boolean isEdited() {
    return !base.equals(own);
  }

  /** Whether the firm and we have changed it in different ways. */
  boolean conflicts() {
    return isEdited() && !base.equals(shipped) && !own.equals(shipped);
  }

  /** The firm's where only it has changed, and else the shipped one. */
  T merged() {
    return isEdited() && !conflicts() ? own : shipped;
  }
}
