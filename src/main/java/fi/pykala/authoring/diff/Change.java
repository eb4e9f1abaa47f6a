package fi.pykala.authoring.diff;

/**
 * One difference between two rule folders. What did not exist on one side is empty there.
 *
 * @param type cell, rule, setting for a value of a YAML file, or test for one of a rule test
 * @param clause the guide and clause that it belongs to
 * @param subject the table, the rule's name or the file
 * @param row a cell's row, or a setting's key
 * @param column a cell's column
 * @param before the old value or text
 * @param after the new value or text
 * @param unit a cell's unit
 */
public record Change(
    String type,
    String clause,
    String subject,
    String row,
    String column,
    String before,
    String after,
    String unit) {}
