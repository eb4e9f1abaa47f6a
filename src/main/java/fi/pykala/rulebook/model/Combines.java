package fi.pykala.rulebook.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a kind's characteristic loads become its load cases. */
public record Combines(
    @Key(
            value = "The kind whose rules give each action its factors.",
            required = true,
            names = Sort.KIND)
        String by,
    @Key(
            value =
                "The keys that a characteristic row may have: forces, which add, and lists of them, which are joined.",
            required = true,
            names = Sort.LOAD)
        List<String> adds,
    @Key(
            value =
                "Forces that need no check below their least value, and are then taken at it. For any other, such a combination is refused.",
            names = Sort.LOAD)
        List<String> relieved,
    @Key(
            value = "The key that takes the duration of a combination's shortest action.",
            names = Sort.LOAD)
        String duration,
    @Key(value = "Inputs that a detail with characteristic loads must give.", names = Sort.INPUT)
        List<String> needs,
    @Key("Tells the rules which action each load of a combination comes from.")
        Optional<Terms> terms,
    @Key("Figures that results list for each action alone, such as reactions.")
        Optional<Effects> effects) {

  /** The list in which a combination has an item for each of its actions. */
  public record Terms(
      @Key(
              value =
                  "An internal list. A key of it that is also in adds gets that action's share.",
              required = true,
              names = Sort.LOAD)
          String list,
      @Key(
              value =
                  "The internal key that gives an item of any other list its action's place in that list.",
              required = true)
          String mark,
      @Key(
              "For its other keys, a symbol of the action; or factor, or service for the factor in the characteristic combination.")
          Map<String, String> gets) {
    public static final String FACTOR = "factor";
    public static final String SERVICE = "service";
  }

  /** A figure that some parts have under a load, and whose range is listed. */
  public record Effects(
      @Key(value = "The type of the parts.", required = true) String of,
      @Key(value = "The property with the largest value.", required = true) String most,
      @Key(value = "The property with the smallest value.", required = true) String least,
      @Key(value = "What the list is called.", inline = true) Bilingual title) {}
}
