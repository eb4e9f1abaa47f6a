package fi.pykala.authoring.diff;

import fi.pykala.authoring.witness.Evidence;
import fi.pykala.authoring.witness.Kinder;
import fi.pykala.authoring.witness.Reach;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import java.util.List;
import java.util.Map;

/** What the search for witnesses found, for a reader. */
final class EvidenceOutput {
  static final List<String> KINDER_HEADINGS =
      List.of("column.guide", "column.check", "column.old", "column.new");
  static final List<String> REACH_HEADINGS = List.of("column.change", "column.status");

  private EvidenceOutput() {}

  static void print(Evidence evidence, Page page) {
    for (boolean lessSafe : List.of(true, false)) {
      if (!evidence.toward(lessSafe).isEmpty()) {
        page.heading(page.say(lessSafe ? "witness.lessSafe" : "witness.safer"));
      }
      evidence.toward(lessSafe).forEach(witness -> page.item(witness.sentence(), witness.steps()));
    }
    if (!evidence.kinder().isEmpty()) {
      page.heading(page.say("witness.kinder"));
    }
    page.table(KINDER_HEADINGS, kinder(evidence, page.lang()));
    page.paragraph(evidence.summary());
    page.table(REACH_HEADINGS, reach(evidence, page.lang()));
  }

  /** A row for each check that became kinder. */
  static List<List<String>> kinder(Evidence evidence, Lang lang) {
    return evidence.kinder().stream()
        .map(
            check -> {
              List<String> figures = figures(check, lang);
              return List.of(
                  check.guide() + " " + check.kind(),
                  check.label().in(lang),
                  figures.get(0),
                  figures.get(1));
            })
        .toList();
  }

  private static List<String> figures(Kinder check, Lang lang) {
    if (check.isRemoved()) {
      return List.of(Text.of("witness.made").in(lang), Text.of("witness.notMade").in(lang));
    }
    if (Double.isNaN(check.before()) || Double.isNaN(check.after())) {
      return List.of(Text.of("witness.unmet").in(lang), Text.of("witness.met").in(lang));
    }
    return Numbers.together(
        List.of(Numbers.Figure.of(check.before()), Numbers.Figure.of(check.after())), lang);
  }

  /** A row for each change that flipped no verdict, with those that were not reached first. */
  static List<List<String>> reach(Evidence evidence, Lang lang) {
    return evidence.reach().entrySet().stream()
        .filter(entry -> entry.getValue() != Reach.FLIPS)
        .sorted(Map.Entry.comparingByValue())
        .map(entry -> List.of(entry.getKey(), entry.getValue().text().in(lang)))
        .toList();
  }
}
