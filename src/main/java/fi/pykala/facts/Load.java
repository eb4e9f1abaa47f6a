package fi.pykala.facts;

/** A load case, as rules see it. It also reads every symbol of its detail. */
public final class Load extends Fact {
  public Load(Scope scope, int stage) {
    super(scope, stage);
  }
}
