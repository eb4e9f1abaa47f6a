package fi.pykala.rulebook.lang;

/**
 * A class whose public static methods are functions of formulas, named in snake case. Each such
 * class is listed in META-INF/services.
 *
 * <p>A parameter is a double for a number, an OptionalDouble for one that may be missing, a
 * double[] for a list's column, or any other type for a body. An int is a place among studs, axes,
 * sides or ends: a formula counts those from 1, and the method gets it from 0.
 */
public interface Mechanics {}
