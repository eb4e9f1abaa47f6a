package fi.pykala.render.report;

import fi.pykala.render.sketch.Markup;
import fi.pykala.rulebook.model.Rule;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes the clauses that the workbench's result names into buttons that open them. */
public record ClauseLinks(Report report) {
  /** Some markup as a button to a rule's clause. In a report it stays as it is. */
  String to(Rule rule, String markup) {
    return report.medium() != Report.Medium.WORKBENCH
        ? markup
        : "<button type=\"button\" class=\"clause\" data-clause=\"%s\" data-rule=\"%s\">%s</button>"
            .formatted(
                Markup.escape(rule.citation().guide() + " " + rule.citation().clause()),
                Markup.escape(rule.name()),
                markup);
  }

  /** A remark as markup, in which each clause in square brackets is such a button. */
  public String in(String remark) {
    String markup = report.typeset(lang -> remark);
    if (report.medium() != Report.Medium.WORKBENCH || !remark.contains("[")) {
      return markup;
    }
    Map<String, Rule> cited = new LinkedHashMap<>();
    report
        .run()
        .details()
        .forEach(
            result ->
                result
                    .fired()
                    .forEach(
                        rule -> cited.putIfAbsent(report.typeset(rule.citation()::brief), rule)));
    for (Map.Entry<String, Rule> clause : cited.entrySet()) {
      markup =
          markup.replace(
              "[" + clause.getKey() + "]", "[" + to(clause.getValue(), clause.getKey()) + "]");
    }
    return markup;
  }
}
