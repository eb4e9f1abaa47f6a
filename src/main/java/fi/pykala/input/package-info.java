/** Case files, load tables and the case that a PDF carries, validated by the kind's description. */
package fi.pykala.input;
