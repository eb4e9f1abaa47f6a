/** The expert's and the reviewer's jobs: test, lint, mutate, diff, audit, workbooks and upgrade. */
package fi.pykala.authoring;
