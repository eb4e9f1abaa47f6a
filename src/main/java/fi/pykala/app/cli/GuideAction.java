package fi.pykala.app.cli;

import fi.pykala.base.text.Place;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** A command that works on some guides, or on all of them. */
abstract class GuideAction extends Action {

  @Parameters(index = "0..*", paramLabel = "GUIDE", arity = "0..*", descriptionKey = "help.GUIDES")
  List<String> names = new ArrayList<>();

  List<Guide> guides(Rulebook book) {
    return names.isEmpty()
        ? List.copyOf(book.guides())
        : names.stream().map(name -> book.guide(name, Place.of("GUIDE"))).toList();
  }

  /**
   * A checker whose rules for these guides compile, so that one broken cell is one error and not a
   * failure of every test. It has none of the firm's limits.
   */
  Checker soundChecker() {
    Checker checker = new Checker(new Checker(folder()).book().firm().withoutLimits());
    checker.prepare(guides(checker.book()));
    return checker;
  }
}
