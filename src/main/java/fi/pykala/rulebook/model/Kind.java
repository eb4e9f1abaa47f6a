package fi.pykala.rulebook.model;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A kind of detail, as its .kind.yaml file describes it, with what it inherits. */
public record Kind(
    String id,
    @Key(value = "What the kind is called.", required = true) Bilingual title,
    @Key(
            value =
                "A kind whose keys this one inherits. Fields, loads and laws are added to its own, "
                    + "and any other key replaces its own.",
            names = Sort.KIND)
        String like,
    @Key("What it does not inherit, such as curve or fields.graph.") List<String> without,
    @Key("The fields that come first, in this order.") List<String> first,
    @Key(
            value =
                "What rules call a detail of this kind, such as Plate. Any kind is also a "
                    + "Detail.",
            name = "fact")
        String factName,
    @Key("The things that come in numbers, such as sides, by the type of their facts.")
        Map<String, PartType> parts,
    @Key("The inputs of a detail, by their keys in a case file.") Map<String, Input> fields,
    @Key("The inputs of a load case.") Map<String, Input> loads,
    @Key(
            value = "The input whose value picks the guide, where there are several.",
            names = Sort.INPUT)
        String chosenBy,
    @Key(
            "The id of the load case that a detail gets when it has none. Without this, a "
                + "detail needs one.")
        String withoutLoads,
    @Key(
            value =
                "For each load key, the part of a support's reaction that it takes: F or M, "
                    + "about normal, L or B, with any minus sign.",
            keys = Sort.LOAD)
        Map<String, Component> support,
    @Key(
            "True if the signs of shears and moments matter, so that an envelope is tried "
                + "with each.")
        boolean signed,
    @Key("Lets a detail have characteristic loads.") Optional<Combines> combines,
    @Key("Checks each load case several times, and keeps the worst.") Optional<Tries> tries,
    @Key(
            "Groups of inputs that are also checked as details of their own, such as a "
                + "beam's holes.")
        List<Members> members,
    @Key(
            "Makes this kind a member of the kind that it is like: the key that the member "
                + "gets, and the group that it is a copy of.")
        Map<String, String> item,
    @Key(value = "Finds the places where one more member may go.", name = "place")
        Optional<Placing> placing,
    @Key("What size varies. Without this the kind has nothing to size.") Optional<SizeSpec> size,
    @Key("What a schedule lists, and a report says to build.") Optional<ScheduleSpec> schedule,
    @Key("Lets compare run a detail under both choices of chosen_by.") Optional<Compare> compare,
    @Key("Draws the load cases against the interaction curve.") Optional<Curve> curve,
    @Key(value = "The drawing in its reports. Without this it has none.", names = Sort.DRAWING)
        String drawing,
    @Key("The words under the drawing, which explain its signs.") Optional<Bilingual> signs,
    @Key(
            value =
                "Notes of what to build that are no item of the schedule, each with the condition"
                    + " under which it is shown.",
            keys = Sort.NOTE)
        Map<String, Phrase> build,
    @Key("For rules probe, the changes that make a detail worse, each law under a name.")
        Map<String, Worse> worse,
    @Key("For rules probe, the ways to write the same detail otherwise, each law under a name.")
        Map<String, Same> same,
    @Key("What the workbench's form starts from and offers.") Form form,
    List<Reference> references,
    Place place) {
  /** The tries of each load case. */
  public record Tries(
      @Key(value = "When more than the first try is made.", required = true, name = "if")
          Phrase condition,
      @Key(
              value = "For each try, the values of the symbols that tell the tries apart.",
              required = true)
          List<Map<String, Double>> each,
      @Key(
              value =
                  "A load case's symbol that says how many tries it needs. Each further one adds 1 to the symbols of the first.",
              names = Sort.SYMBOL)
          String count,
      Place place) {
    /** Refuses tries that do not all set the same symbols. */
    public Tries {
      if (each.stream().map(Map::keySet).distinct().count() != 1) {
        throw new Refusal(place, "kind.tries");
      }
    }
  }

  /** Inputs that are checked as details of another kind. */
  public record Members(
      @Key(value = "The members' kind, which has item.", required = true, names = Sort.KIND)
          String kind,
      @Key(
              value = "The group that is a member, or the list whose items are.",
              required = true,
              names = Sort.INPUT)
          String of,
      @Key(
              "The value of the member's input number. An item of a list gets its place in "
                  + "the list.")
          double number,
      @Key(value = "What results call a member.", inline = true) Bilingual name,
      Place place) {}

  /** The search for places for one more member. */
  public record Placing(
      @Key(value = "The group that describes the new member.", required = true, names = Sort.INPUT)
          String item,
      @Key(value = "The list that it would join.", required = true, names = Sort.INPUT)
          String among,
      @Key(value = "The key that gives an item's place.", required = true, names = Sort.KEY)
          String along,
      @Key(
              value = "The input that gives the length to search.",
              required = true,
              names = Sort.INPUT)
          String upTo,
      @Key(
              value =
                  "The symbols of the two ends of the search, where that input is not all of it.",
              names = Sort.SYMBOL)
          List<String> between) {}

  /** What compare shows and carries over. */
  public record Compare(
      @Key(value = "The symbols that head the comparison.", names = Sort.SYMBOL)
          List<String> figures,
      @Key(
              value =
                  "For an input, each choice under the first code with its equal under the "
                      + "second.",
              keys = Sort.INPUT)
          Map<String, Map<String, String>> equivalents) {}

  /** The axes of an interaction chart. */
  public record Curve(
      @Key(value = "The symbol on the horizontal axis.", required = true, names = Sort.SYMBOL)
          String x,
      @Key(value = "The symbol on the vertical axis.", required = true, names = Sort.SYMBOL)
          String y) {}

  /** What the workbench's form needs beside the inputs. */
  public record Form(
      @Key("A new detail, as in a case file.") Node example,
      @Key(value = "What a group holds when it is added.", keys = Sort.INPUT)
          Map<String, Node> start,
      @Key(value = "The usual values of a number, to choose from.", keys = Sort.INPUT)
          Map<String, List<String>> lists,
      @Key(
              value = "For an input, the choices of other inputs under which it is shown.",
              keys = Sort.INPUT)
          Map<String, Map<String, List<String>>> only) {}

  /** One of the six parts of a reaction, in the detail's axes. */
  public record Component(boolean isMoment, String axis, int sign) {
    private static final List<String> ALL =
        List.of("F normal", "F L", "F B", "M normal", "M L", "M B");

    public static Component parse(String text, Place place) {
      String bare = text.replaceFirst("^-", "");
      if (!ALL.contains(bare)) {
        throw new Refusal(place, "value.unknown", "support", text, Nearest.hint(text, ALL));
      }
      return new Component(bare.startsWith("M"), bare.substring(2), bare.equals(text) ? 1 : -1);
    }

    /** Whether it is a force along the normal, or a moment about it. */
    public boolean isNormal() {
      return axis.equals("normal");
    }
  }

  /** Refuses a comparison that has not two codes to compare. */
  public Kind {
    Input chooser = fields.get(chosenBy);
    if (compare.isPresent() && (chooser == null || chooser.listed().size() < 2)) {
      throw new Refusal(place, "kind.compare");
    }
  }

  /** Whether it is only ever a member of another kind, and never written in a case file. */
  public boolean isMember() {
    return !item.isEmpty();
  }

  /** What rules call a detail of this kind. */
  public String fact() {
    return factName.isEmpty() ? Part.DETAIL.type() : factName;
  }

  /**
   * The inputs of a load case or of the detail, groups first. The function gives the choices that
   * tables hold for a symbol.
   */
  public List<Field> fields(boolean perLoad, Function<String, List<String>> tabled) {
    return Fields.of(perLoad ? loads : fields, tabled);
  }
}
