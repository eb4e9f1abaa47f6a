package fi.pykala.engine.drools;

import org.kie.api.KieBase;

/** A rule set as Drools has compiled it, with the classes of its facts. */
record Compiled(FactTypes types, KieBase base) {}
