/**
 * What rules see and the trace that they leave. Only the package drools compiles and fires them.
 */
package fi.pykala.engine;
