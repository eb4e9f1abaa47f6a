package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Wildcards;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a guide says of one kind of detail that it checks. */
public record Binding(
    @Key("The value of the kind's chosen_by key that picks this guide.") String code,
    @Key("The product families that pick this guide, each with its other spellings.")
        Map<String, List<String>> families,
    @Key(
            "For each family, a word for its steel. Size takes a product of another family only if that has the same word.")
        Map<String, String> materials,
    @Key("The symbols of the numbers in a product's size, such as [L, B] for 300x200.")
        List<String> size,
    @Key(value = "The clauses that apply to this kind. Without this, all do.", names = Sort.CLAUSE)
        List<String> clauses,
    @Key(
            "The checks that must run on each detail, each as \"id\", \"id for Side\" or \"id if"
                + " N > 0 and shape is round\". One that did not run is an error. Lists may be "
                + "nested.")
        List<Owes> owes,
    @Key("The same for each load case.") List<Owes> loadOwes,
    @Key(
            value = "The symbols whose largest value in any load case is always shown.",
            names = Sort.SYMBOL)
        List<String> reports,
    @Key(
            value = "For rules that run beside other guides, the only guides that they run beside.",
            names = Sort.GUIDE)
        List<String> beside,
    @Key("True to try no load case on a detail that has failed by itself.") boolean loadsOnlyIfMet,
    Place place) {

  /** An owed check, or a list of them. */
  public sealed interface Owes {
    /** The checks, one by one. */
    Stream<Phrase> each();
  }

  /** One owed check. */
  public record One(Phrase check) implements Owes {
    @Override
    public Stream<Phrase> each() {
      return Stream.of(check);
    }
  }

  /** A list of owed checks, which lets several kinds share it. */
  public record Several(List<Owes> checks) implements Owes {
    @Override
    public Stream<Phrase> each() {
      return checks.stream().flatMap(Owes::each);
    }
  }

  /** The checks that each load case, or the detail, owes. */
  public List<Phrase> owed(boolean perLoad) {
    return new Several(perLoad ? loadOwes : owes).each().toList();
  }

  /** Whether a clause of the guide applies to the kind. */
  public boolean covers(String clause) {
    return clauses.isEmpty() || clauses.contains(clause);
  }

  /** Whether a family, a product or a pattern with stars names one of its products. */
  public boolean names(String typed, String family, String productSize) {
    String pattern = typed.replace('×', 'x').replaceAll("[\\s-]", "");
    return Stream.concat(Stream.of(family), families.getOrDefault(family, List.of()).stream())
        .anyMatch(
            spelling ->
                Wildcards.match(pattern, spelling)
                    || Wildcards.match(pattern, spelling + productSize)
                    || Wildcards.match(pattern + "x*", spelling + productSize));
  }
}
