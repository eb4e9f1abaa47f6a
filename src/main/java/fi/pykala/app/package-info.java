/** The command line and the workbench, which parse, call one job and print. */
package fi.pykala.app;
