package fi.pykala.design.sizing;

import fi.pykala.base.text.Text;
import fi.pykala.input.DetailCase;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Zones;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Sizes the members of a detail, such as a beam's holes, so that the whole detail passes. */
final class MemberSearch {
  private MemberSearch() {}

  /** A search for each key with the other members as they are, and a joint one if those fail. */
  static List<Sizing.Search> run(Trials whole, List<SizeSpec.Vary> varied) {
    List<Sizing.Search> searches = new ArrayList<>();
    // No member's size mends what the detail fails by itself.
    boolean canPass = whole.focusedOn(Set.of()).passes(whole.bare());
    varied.forEach(vary -> searches.add(alone(whole, vary, canPass)));
    if (canPass && searches.stream().allMatch(search -> search.best().isEmpty())) {
      together(whole, varied).ifPresent(joint -> searches.add(0, joint));
    }
    return searches;
  }

  // A member's size changes nothing beyond its neighbours, so only they are checked again.
  private static Sizing.Search alone(Trials whole, SizeSpec.Vary vary, boolean canPass) {
    DetailResult given = whole.given();
    Set<String> near = withNeighbours(given, vary, neighbour -> true);
    boolean isHeldBack =
        !given.status().isAcceptable()
            && (!canPass
                || given.members().stream()
                    .anyMatch(each -> !near.contains(each.member().path()) && !each.passes()));
    if (isHeldBack) {
      Attempt asGiven = Attempt.of(Text.of("size.given"), given, whole.goal());
      return new Sizing.Search(vary.key(), List.of(), asGiven);
    }
    // A goal below 1 can also be missed by a member that the rules pass.
    Set<String> checked = new HashSet<>(near);
    given.members().stream()
        .filter(
            each ->
                !near.contains(each.member().path()) && whole.goal().isExceededBy(each.result()))
        .findFirst()
        .ifPresent(each -> checked.add(each.member().path()));
    return DimensionSearch.run(whole.focusedOn(checked), vary);
  }

  // Each member that misses the goal shrinks in turn, until it and its sound neighbours meet it.
  private static Optional<Sizing.Search> together(Trials whole, List<SizeSpec.Vary> varied) {
    Trials now = whole;
    List<Text> labels = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    Predicate<DetailResult.Included> sound = each -> whole.goal().isMetBy(each.result());
    for (SizeSpec.Vary vary : varied) {
      String key = vary.key();
      if (now.given().members().stream()
          .noneMatch(each -> each.member().path().equals(memberOf(vary)) && !sound.test(each))) {
        continue;
      }
      SizeSpec.Vary shrinking = vary.startingAt((int) now.base().given(key));
      Trials near = now.focusedOn(withNeighbours(now.given(), vary, sound));
      for (Attempt found : DimensionSearch.run(near, shrinking).best()) {
        now = now.from(found);
        labels.add(found.label());
        keys.add(key);
      }
    }
    Attempt joint = Attempt.of(Text.join("; ", labels), now.given(), whole.goal());
    return joint.passes() && !labels.isEmpty()
        ? Optional.of(new Sizing.Search(String.join(", ", keys), List.of(joint), null))
        : Optional.empty();
  }

  private static String memberOf(SizeSpec.Vary vary) {
    String key = vary.key();
    return key.substring(0, key.lastIndexOf('.'));
  }

  private static Set<String> withNeighbours(
      DetailResult given, SizeSpec.Vary vary, Predicate<DetailResult.Included> kept) {
    DetailCase detail = given.detail();
    Kind.Placing place = detail.rules().kind().placing().orElseThrow();
    String along = place.along();
    Set<String> paths = new HashSet<>(Set.of(memberOf(vary)));
    Zones.neighbours(
            detail.given(memberOf(vary) + "." + along), Zones.placed(given, place.among(), along))
        .stream()
        .filter(kept)
        .forEach(near -> paths.add(near.member().path()));
    return paths;
  }
}
