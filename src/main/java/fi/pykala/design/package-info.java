/** The engineer's jobs, with no shell in them: check, size and compare. */
package fi.pykala.design;
