/**
 * A rule folder: its records, its reader, its language, and its rules bound to a kind of detail.
 */
package fi.pykala.rulebook;
