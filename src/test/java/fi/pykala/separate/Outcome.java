package fi.pykala.separate;

import java.util.Map;

/** What a separate calculation gives, with its values under the rules' own symbols. */
record Outcome(String verdict, double utilisation, Map<String, Double> values) {}
