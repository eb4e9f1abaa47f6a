/** The only Java that knows a plate, a bar or a beam: mechanics for formulas, and drawings. */
package fi.pykala.kinds;
