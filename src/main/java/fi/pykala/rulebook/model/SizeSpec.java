package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.lang.Values;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What size varies in a kind: single dimensions, listed values, or a product with additions to it.
 */
public record SizeSpec(
    @Key("Dimensions that are each searched to the millimetre.") List<Vary> vary,
    @Key(
            value =
                "Inputs with the values to try. The first combination that passes is the "
                    + "answer, and the first input counts most.",
            keys = Sort.INPUT)
        Map<String, List<String>> order,
    @Key("With order, what an answer is called. A path in braces shows that input.")
        Optional<Bilingual> label,
    @Key(
            value = "Tries every size of the product, lightest first by this formula in kilograms.",
            names = Sort.SYMBOL)
        Optional<Expression> weight,
    @Key(
            value =
                "Distances that move with the product's size, so that each plus its formula "
                    + "stays the same.",
            keys = Sort.INPUT,
            names = Sort.SYMBOL)
        Map<String, Expression> follow,
    @Key(
            value =
                "Inputs that are left out of the variants, since they hold only for what was "
                    + "given.",
            names = Sort.INPUT)
        List<String> drop,
    @Key("Variants that are no answer, whatever their verdict.") Optional<Unfit> unfit,
    @Key("What an answer with no additions is called.") Optional<Bilingual> plain,
    @Key(
            value = "Optional groups of inputs to try adding, such as reinforcement.",
            keys = Sort.INPUT)
        Map<String, Addition> groups,
    @Key("Inputs that could be made larger instead of adding the groups.")
        Optional<Instead> instead,
    @Key("What size --section tries.") Optional<Sections> sections,
    Place place) {

  /** A change of the detail that may serve in place of additions. */
  public record Instead(
      @Key(
              value = "The inputs, each with the value past which it gains nothing.",
              required = true,
              keys = Sort.INPUT,
              names = Sort.SYMBOL)
          Map<String, Expression> upTo,
      @Key(value = "The steps in which they grow.", required = true) int step,
      @Key(
              value = "The amount of additions from which an answer gives way to this advice.",
              required = true)
          double many,
      @Key(value = "What the change is called. A path in braces shows that input.", inline = true)
          Bilingual words) {}

  /** The sections in stock. */
  public record Sections(
      @Key(
              value =
                  "The table whose rows they are. Its conditions are the inputs that a section sets.",
              required = true,
              names = Sort.TABLE)
          String table,
      @Key(
              value = "One input with its choices. The lightest sections are found under each.",
              required = true,
              keys = Sort.INPUT)
          Map<String, List<String>> under,
      @Key(value = "How heavy a section is, from the inputs that it sets.", required = true)
          Expression weight,
      @Key(value = "Inputs that the detail must give.", names = Sort.INPUT) List<String> needs,
      @Key(value = "What an answer is called. A path in braces shows that input.", required = true)
          Bilingual label,
      @Key("Warnings that come with the answers.") List<Caution> cautions) {}

  /** A warning of what the search does not weigh. */
  public record Caution(
      @Key(value = "When it is given.", required = true, name = "if") Phrase condition,
      @Key(value = "The warning.", inline = true) Bilingual words) {}

  /** A dimension to search. */
  public record Vary(
      @Key(value = "The input.", required = true, names = Sort.INPUT) String key,
      @Key(value = "The most wanted value.", required = true) int from,
      @Key(value = "The safest value.", required = true) int to,
      @Key("True if the safest value can fail where another passes.") boolean gaps,
      @Key(
              value = "The choices that other inputs must have for this one to be searched.",
              name = "if",
              keys = Sort.INPUT)
          Map<String, String> conditions) {

    /** The same for one item of a list, in place of the *. */
    public Vary at(String list, int item) {
      UnaryOperator<String> path = each -> each.replace(list + ".*", list + "." + item);
      Map<String, String> own = new HashMap<>();
      conditions.forEach((input, choice) -> own.put(path.apply(input), choice));
      return new Vary(path.apply(key), from, to, gaps, own);
    }

    /** The same from another start. */
    public Vary startingAt(int start) {
      return new Vary(key, start, to, gaps, conditions);
    }
  }

  /** What makes a variant no answer. */
  public record Unfit(
      @Key(
              value = "The comparison that holds for such a variant.",
              required = true,
              names = Sort.SYMBOL)
          Expression when,
      @Key(value = "What the user is told when nothing else passes.", inline = true)
          Optional<Bilingual> why) {}

  /** The ways to fill one optional group. */
  public record Addition(
      @Key(
              value =
                  "The values to try for each key. More of the first key is taken never to do "
                      + "worse.",
              required = true,
              name = "try",
              keys = Sort.KEY)
          Map<String, List<String>> tried,
      @Key(value = "More values, which are tried only where nothing else passes.", keys = Sort.KEY)
          Map<String, List<String>> further,
      @Key(
              value =
                  "Keys that keep the value that the case gives, each with its value otherwise.",
              keys = Sort.KEY)
          Map<String, String> keep,
      @Key(
              value =
                  "How much a way adds; the least comes first. It reads a number by its key, and "
                      + "has(key_value) tells whether a key has a value.",
              required = true)
          Expression amount,
      @Key("What a way is called. A key in braces shows its value.") Optional<Bilingual> label,
      @Key("The words that the label shows for a value.") Map<String, Bilingual> words) {

    /** The same with only some of one key's values, if it has that key. */
    public Addition keeping(String key, Predicate<String> kept) {
      Map<String, List<String>> fewer = new LinkedHashMap<>(tried);
      fewer.computeIfPresent(key, (unused, values) -> values.stream().filter(kept).toList());
      return new Addition(fewer, further, keep, amount, label, words);
    }

    /** The same with the further values too. */
    public Addition widened() {
      Map<String, List<String>> all = new LinkedHashMap<>(tried);
      further.forEach(
          (key, more) ->
              all.merge(
                  key,
                  more,
                  (usual, rest) -> Stream.concat(usual.stream(), rest.stream()).toList()));
      return new Addition(all, Map.of(), keep, amount, label, words);
    }
  }

  /** Refuses a description that is of no search, or lacks what its search needs. */
  public SizeSpec {
    if (vary.isEmpty() && (order.isEmpty() ? weight : label).isEmpty()) {
      throw new Refusal(place, "node.missing", order.isEmpty() ? "weight" : "label");
    }
    Stream<Map<String, List<String>>> lists =
        Stream.concat(
            order.isEmpty() ? Stream.empty() : Stream.of(order),
            groups.values().stream().map(Addition::tried));
    if (lists.anyMatch(tried -> tried.isEmpty() || tried.containsValue(List.of()))) {
      throw new Refusal(place, "kind.nothingToTry");
    }
  }

  /** Whether a variant with these values is no answer, whatever its verdict. */
  public boolean isUnfit(Values values) {
    return unfit.filter(test -> test.when().value(values) > 0).isPresent();
  }
}
