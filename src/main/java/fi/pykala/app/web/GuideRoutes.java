package fi.pykala.app.web;

import fi.pykala.authoring.ruletests.Coverage;
import fi.pykala.base.text.Place;
import fi.pykala.design.Checker;
import fi.pykala.render.report.Templates;
import fi.pykala.rulebook.ClauseView;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Clauses and their coverage, as pieces of a page. */
final class GuideRoutes {
  private @Nullable Checker coveredBy;
  private @Nullable Coverage coverage;

  private final boolean editable;

  GuideRoutes(boolean editable) {
    this.editable = editable;
  }

  void clause(Exchange exchange) {
    exchange.html(
        Templates.render(
            "clause",
            Map.of(
                "view",
                ClauseView.find(exchange.book(), exchange.query("ref"), Place.of("ref")).get(0),
                "editable",
                editable,
                "lang",
                exchange.lang())));
  }

  void coverage(Exchange exchange) {
    exchange.html(
        Templates.render(
            "guides",
            Map.of(
                "book",
                exchange.book(),
                "coverage",
                coverageOf(exchange.checker()),
                "lang",
                exchange.lang())));
  }

  // It takes every rule test to find out, so it is kept until the rules change.
  private synchronized Coverage coverageOf(Checker checker) {
    if (coverage == null || !checker.equals(coveredBy)) {
      coverage = new Coverage(checker, checker.book().guides());
      coveredBy = checker;
    }
    return coverage;
  }
}
