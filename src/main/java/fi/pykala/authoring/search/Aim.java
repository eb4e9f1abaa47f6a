package fi.pykala.authoring.search;

import fi.pykala.rulebook.model.Rule;

/**
 * Something that a search wants of a detail, and how far one detail is from it.
 *
 * @param key what tells it from the other aims
 * @param weight how many turns it gets for each that the least important gets
 * @param distance 0 once it is attained
 * @param rule the rule that stands in its way, whose inputs are the ones to vary
 */
public record Aim(String key, int weight, double distance, Rule rule) {}
