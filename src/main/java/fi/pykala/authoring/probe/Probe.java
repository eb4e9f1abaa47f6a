package fi.pykala.authoring.probe;

import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.authoring.search.Dial;
import fi.pykala.authoring.search.Effort;
import fi.pykala.authoring.search.Seeds;
import fi.pykala.authoring.search.Specimen;
import fi.pykala.authoring.search.Trace;
import fi.pykala.base.threads.Workers;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;

/** Holds a rule folder to its laws. It knows no guide: the laws are data in the folder. */
public record Probe(Checker checker, List<RuleSet> sets) {
  /** What a probe tries unless it is told otherwise. */
  public static final Effort USUAL = new Effort(1, 10_000);

  /** Sizing a detail is as much work as trying about so many. */
  private static final int TRIES_A_SIZING = 400;

  /**
   * What was found for one guide and kind.
   *
   * @param subject the guide and the kind
   * @param breaches where its laws are broken
   * @param tried how many details were tried
   * @param fired how many of its rules and rows they fired
   * @param rules how many it has
   * @param applied how often each law was tried
   * @param excused the declared exceptions that were met
   */
  public record Part(
      String subject,
      List<Breach> breaches,
      int tried,
      int fired,
      int rules,
      Map<String, Integer> applied,
      Set<String> excused) {}

  /** A probe of every kind that some guides check. */
  public static Probe of(Checker checker, List<Guide> guides) {
    return new Probe(
        checker,
        guides.stream()
            .flatMap(guide -> checker.book().sets(guide).stream())
            .filter(set -> !set.kind().isMember())
            .toList());
  }

  /** The kinds that declare no law, and so are held only to those that every kind has. */
  public List<String> lawless() {
    return sets.stream()
        .map(RuleSet::kind)
        .filter(kind -> kind.worse().isEmpty() && kind.same().isEmpty())
        .map(Kind::id)
        .distinct()
        .toList();
  }

  /** Probes. The listener hears, on any thread, how many more details have been tried. */
  public List<Part> run(Effort effort, IntConsumer progress) {
    Seeds seeds = new Seeds(RuleTest.of(checker.book(), checker.book().guides()), List.of());
    List<Part> parts = new ArrayList<>();
    Workers.inOrder(
        sets, Workers.cores(), rules -> run(rules, seeds, effort, progress), parts::add);
    return parts;
  }

  private Part run(RuleSet rules, Seeds seeds, Effort effort, IntConsumer progress) {
    Bench bench =
        new Bench(checker, rules, seeds.of(checker.book(), rules), effort.randomFor(rules));
    List<Law> laws = new ArrayList<>();
    rules.kind().same().forEach((name, law) -> laws.add(new Sameness(bench, name, law)));
    Cliffs cliffs = new Cliffs(bench);
    laws.add(cliffs);
    // The rule tests stand where the rules are hardest, and these laws are quick to try on each.
    for (Specimen seed : effort.details() == 0 ? List.<Specimen>of() : bench.space.seeds()) {
      Optional.of(bench.trace(seed))
          .filter(Trace::isValid)
          .ifPresent(
              base -> {
                laws.forEach(law -> law.tryOn(base));
                cliffs.tryAtZero(base);
              });
    }
    rules
        .kind()
        .worse()
        .forEach((name, law) -> laws.add(new Monotony(bench, name, law, bench.space.dials())));
    // What makes an action worse makes every detail that has it worse.
    checker.book().guides().stream()
        .flatMap(guide -> checker.book().sets(guide).stream())
        .filter(
            set ->
                rules.kind().combines().filter(how -> how.by().equals(set.kind().id())).isPresent())
        .forEach(
            action ->
                action
                    .kind()
                    .worse()
                    .forEach(
                        (name, law) -> laws.add(new Monotony(bench, name, law, Dial.of(action)))));
    int start = bench.tried();
    int done = 0;
    while (done < effort.details()) {
      Trace base = bench.draw();
      if (base.isValid()) {
        laws.forEach(law -> law.tryOn(base));
      }
      int now = Math.min(effort.details(), bench.tried() - start);
      progress.accept(now - done);
      done = now;
    }
    Law offers = new Offers(bench);
    for (int i = 0; rules.kind().size().isPresent() && i * TRIES_A_SIZING < effort.details(); i++) {
      Optional.of(bench.draw()).filter(Trace::isValid).ifPresent(offers::tryOn);
    }
    new Relevance(bench).tryAll();
    return bench.finish();
  }
}
