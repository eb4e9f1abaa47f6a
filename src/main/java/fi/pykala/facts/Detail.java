package fi.pykala.facts;

/** A detail, as rules see it. */
public final class Detail extends Fact {
  public Detail(Scope scope, int stage) {
    super(scope, stage);
  }
}
