package fi.pykala.base.sheets;

/** Cells that a sheet shows as one. Rows count from 1 and columns from 0, as in a {@link Row}. */
public record Merge(int top, int bottom, int left, int right) {}
