package fi.pykala.rulebook.model;

/**
 * What a guide is held to. One that an earlier release wrote is spared what was asked later.
 *
 * @param everyForceChecked whether a force that no check uses is out of scope, and not only a
 *     warning
 * @param everyColumnRanged whether each numeric column of its tables needs a range
 * @param plainConditions whether its conditions only compare, and take a missing value as false and
 *     not as a fault
 * @param decisionsInRules whether lint refuses decisions that hide in formulas
 * @param everyNameKnown whether a name that leads nowhere is an error, and not only for lint to
 *     tell
 */
public record Demands(
    boolean everyForceChecked,
    boolean everyColumnRanged,
    boolean plainConditions,
    boolean decisionsInRules,
    boolean everyNameKnown) {}
