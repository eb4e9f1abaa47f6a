package fi.pykala.rulebook;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.FactPattern;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes the rules by which a result that rests on a row with a finding of lint is out of scope. */
final class DoubtedRows {
  private DoubtedRows() {}

  /** Adds a rule for each such row of a set. It fires wherever the row does. */
  static void addTo(Additions made, Rulebook book, RuleSet rules) {
    Map<Place, Problem> byRow = new LinkedHashMap<>();
    new TableLint(book)
        .findings(rules)
        .forEach(
            finding -> byRow.putIfAbsent(finding.place().atLine(finding.place().line()), finding));
    int count = 0;
    for (Rule row : rules.written()) {
      Problem finding = row.isRow() ? byRow.get(row.place()) : null;
      if (finding != null) {
        count++;
        String id = "lint-" + count;
        FactPattern pattern = row.patterns().get(0);
        made.add(
            "Lint: " + row.name(),
            row.citation(),
            pattern.type(),
            pattern.test(),
            Additions.call(Verb.BEYOND, id, Statement.NO_FORMULA, "", row.place()));
        for (Part part : rules.names().partsOf(pattern, row.name())) {
          made.checks.put(part.idOf(id), Text.of("lint.doubted"));
          made.mends.put(part.idOf(id), finding);
        }
      }
    }
  }
}
