package fi.pykala.authoring.witness;

import fi.pykala.authoring.search.Aim;
import fi.pykala.authoring.search.Case;
import fi.pykala.authoring.search.Causes;
import fi.pykala.authoring.search.Climber;
import fi.pykala.authoring.search.Dial;
import fi.pykala.authoring.search.Effort;
import fi.pykala.authoring.search.Margin;
import fi.pykala.authoring.search.Pair;
import fi.pykala.authoring.search.Parting;
import fi.pykala.authoring.search.Seeds;
import fi.pykala.authoring.search.Shrinker;
import fi.pykala.authoring.search.Space;
import fi.pykala.authoring.search.Specimen;
import fi.pykala.authoring.search.Trace;
import fi.pykala.base.text.Lang;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.engine.Scope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** The search of one guide and kind for details on which two folders disagree. */
final class Hunt {
  private static final String LESS_SAFE = "less safe: ";
  private static final String SAFER = "safer: ";
  private static final int MOST_WITNESSES = 4;

  private final Subject subject;
  private final Checker before;
  private final Checker after;
  private final Effort effort;
  private final Function<Specimen, Pair> pairs;
  private final Space space;
  private final Causes causes;
  private final Climber climber;
  private final Sightings sightings;
  private final Map<String, Frontier> frontiers = new HashMap<>();

  Hunt(Subject subject, Checker before, Checker after, Seeds seeds, Effort effort) {
    this.subject = subject;
    this.before = before;
    this.after = after;
    this.effort = effort;
    Function<Specimen, Trace> old = Trace.under(before);
    Function<Specimen, Trace> now = Trace.under(after);
    pairs = specimen -> new Pair(old.apply(specimen), now.apply(specimen));
    Set<Specimen> given = new LinkedHashSet<>();
    subject.after().stream().limit(1).forEach(rules -> given.addAll(seeds.of(after.book(), rules)));
    subject.before().stream()
        .limit(1)
        .forEach(rules -> given.addAll(seeds.of(before.book(), rules)));
    space =
        new Space(
            subject.sets().stream().filter(set -> !set.kind().isMember()).toList(),
            List.copyOf(given),
            effort.randomFor(subject.main()));
    causes = new Causes(subject.sets(), space.dials());
    sightings = new Sightings(subject);
    climber = new Climber(space, causes, this::judge);
  }

  /** Searches. The listener hears how many more details have been made up. */
  Evidence run(IntConsumer progress) {
    space.seeds().forEach(climber::offer);
    int start = climber.tried();
    List<Dial> likely = likely();
    int made = 0;
    while (made < effort.details() && !(sightings.isSettled(true) && sightings.isSettled(false))) {
      // Some turns go to fresh ground, which no aim has led to.
      if (space.random().nextInt(4) == 0 || !climber.turn(this::isWanted)) {
        climber.offer(space.varied(space.any(space.seeds()), likely));
      }
      int now = Math.min(effort.details(), climber.tried() - start);
      progress.accept(now - made);
      made = now;
    }
    progress.accept(effort.details() - made);
    List<Witness> witnesses = new ArrayList<>(witnesses(true));
    witnesses.addAll(witnesses(false));
    return sightings.evidence(witnesses, climber.tried(), effort.seed());
  }

  /** The changed inputs, and then those that the changed rules rest on. */
  private List<Dial> likely() {
    return Stream.concat(
            space.dials().stream().filter(dial -> subject.changedSettings().contains(dial.path())),
            subject.changedRules().stream().flatMap(match -> causes.of(match.any()).stream()))
        .distinct()
        .toList();
  }

  private boolean isWanted(String aim) {
    return !(aim.startsWith(LESS_SAFE) && sightings.isSettled(true))
        && !(aim.startsWith(SAFER) && sightings.isSettled(false));
  }

  private List<Aim> judge(Specimen specimen) {
    Pair pair = pairs.apply(specimen);
    List<Aim> aims = new ArrayList<>(pair.aims(LESS_SAFE, 8));
    aims.addAll(pair.reversed().aims(SAFER, 2));
    List<Frontier.Sides> parts = new ArrayList<>();
    for (Runner.Scopes part : pair.second().parts()) {
      Optional<Scope> old = pair.first().scopeOf(part.member());
      if (old.isPresent()) {
        Scope now = pair.second().scopeOf(part.member()).orElseThrow();
        Frontier.Sides sides = new Frontier.Sides(pair, part.member(), old.get(), now);
        parts.add(sides);
        aims.addAll(
            frontiers
                .computeIfAbsent(
                    now.layout().rules().kind().id(), kind -> new Frontier(subject.rulesOf(kind)))
                .aims(sides, name -> !climber.isAttained(name)));
      }
    }
    sightings.add(pair, parts);
    return aims;
  }

  /** The simplest details that flipped one way, shrunk, and each parting at a step of its own. */
  private List<Witness> witnesses(boolean lessSafe) {
    Function<Specimen, Pair> oriented = lessSafe ? pairs : pairs.andThen(Pair::reversed);
    Map<String, Witness> byStep = new LinkedHashMap<>();
    sightings.flipped(lessSafe).values().stream()
        .distinct()
        .sorted(Comparator.comparingInt(Specimen::bulk))
        .limit(MOST_WITNESSES)
        .forEach(
            found -> {
              // A detail that both folders can check says more than one that either refuses.
              boolean isValid = oriented.apply(found).first().isValid();
              Specimen small =
                  Shrinker.shrinkFlip(
                      found, space, oriented, pair -> pair.first().isValid() == isValid);
              Witness witness = witness(small, oriented.apply(small).first());
              if (witness.before().isAccepted() != witness.after().isAccepted()) {
                byStep.putIfAbsent(
                    witness
                        .parting()
                        .map(at -> at.name() + Parting.line(at.first()).in(Lang.EN))
                        .orElse(""),
                    witness);
              }
            });
    return List.copyOf(byStep.values());
  }

  private Witness witness(Specimen specimen, Trace stricter) {
    Pair pair = pairs.apply(specimen);
    return new Witness(
        Case.of(specimen, subject.main(), before),
        Case.of(specimen, subject.main(), after),
        stricter
            .deciding()
            .filter(
                check ->
                    !check.isMet()
                        && !pair.first().parts().isEmpty()
                        && !pair.second().parts().isEmpty())
            .map(check -> Parting.of(pair, check, Margin.NOISE / 1000)),
        specimen.bulk());
  }
}
