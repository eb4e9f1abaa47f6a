package fi.pykala.authoring.probe;

import fi.pykala.authoring.search.Trace;

/** Something that must hold of every detail of a rule set. */
interface Law {
  /** Tries it on one valid detail, and reports a breach to the bench. */
  void tryOn(Trace base);
}
