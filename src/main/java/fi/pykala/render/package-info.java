/** A result as text, JSON, CSV or XLSX, and below this as sketches and reports. */
package fi.pykala.render;
