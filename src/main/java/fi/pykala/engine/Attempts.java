package fi.pykala.engine;

import fi.pykala.base.files.Limit;
import java.util.ArrayList;
import java.util.List;

/** The tries of one load case, of which the worst counts. */
public final class Attempts {
  private Attempts() {}

  /** The further tries that a load case's first has asked for. None has fired yet. */
  public static List<Scope> after(Scope first) {
    Layout layout = first.layout();
    double needed = layout.triesNeeded == null ? 1 : first.peek(layout.triesNeeded);
    if (!(needed > 1)) {
      return List.of();
    }
    Limit.TRIES.check((long) needed, layout.rules().kind().place());
    int inputs = layout.level(true).defaults.length;
    int told = first.ofDetail().plan().tries.get(0).length;
    List<Scope> tries = new ArrayList<>();
    for (int attempt = 1; attempt < needed; attempt++) {
      Scope next = first.blankLoad();
      System.arraycopy(first.numbers, 0, next.numbers, 0, inputs);
      for (int slot = inputs; slot < inputs + told; slot++) {
        next.numbers[slot] = first.numbers[slot] + attempt;
      }
      tries.add(next);
    }
    return tries;
  }

  /** The worst of some tries, which keeps the others. One that went wrong is worse than any. */
  public static Scope worstOf(List<Scope> tries) {
    Scope worst = tries.get(0);
    for (Scope other : tries.subList(1, tries.size())) {
      if (!wentWrong(worst) && (wentWrong(other) || other.tally().isWorseThan(worst.tally()))) {
        worst = other;
      }
    }
    worst.others = new ArrayList<>(tries);
    worst.others.remove(worst);
    return worst;
  }

  private static boolean wentWrong(Scope scope) {
    return scope.fault() != null || scope.tally().isRejected();
  }
}
