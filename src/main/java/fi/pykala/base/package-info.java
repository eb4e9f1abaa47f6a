/**
 * What knows no engineering: words and located errors, numbers, files, YAML, sheets and threads.
 */
package fi.pykala.base;
