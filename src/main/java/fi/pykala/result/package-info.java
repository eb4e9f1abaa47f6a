/** Verdicts, and the calculations that are made from traces. */
package fi.pykala.result;
