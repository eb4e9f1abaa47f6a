package fi.pykala.cli;

import fi.pykala.checker.Checker;
import fi.pykala.rulebook.Guide;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.text.Place;
import java.util.ArrayList;
import java.util.List;

/** A command that works on some guides, or on all of them. */
abstract class GuideAction extends Action {
  final List<String> names = new ArrayList<>();

  @Override
  void declare(Options options) {
    super.declare(options);
    options.parameters("GUIDE", "0..*", "help.GUIDES", String.class, names);
  }

  List<Guide> guides(Rulebook book) {
    return names.isEmpty()
        ? List.copyOf(book.guides())
        : names.stream().map(name -> book.guide(name, Place.of("GUIDE"))).toList();
  }

  /**
   * A checker whose rules for these guides compile, so that one broken cell is one error and not a
   * failure of every test.
   */
  Checker soundChecker() {
    Checker checker = new Checker(folder());
    checker.prepare(guides(checker.book()));
    return checker;
  }
}
