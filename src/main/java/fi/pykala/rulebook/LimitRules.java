package fi.pykala.rulebook;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.text.Wildcards;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.lang.Test;
import fi.pykala.rulebook.model.Binding;
import fi.pykala.rulebook.model.Citation;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import fi.pykala.rulebook.read.PlainTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes the rules of a firm's limits for one rule set. */
final class LimitRules {
  private static final String PRODUCT = "product";

  private final RuleSet rules;

  /** What a limit bounds, and whether each load case has its own. */
  private record Quantity(Expr.Symbol symbol, boolean perLoad) {}

  LimitRules(RuleSet rules) {
    this.rules = rules;
  }

  /** Refuses a limit that could pick no detail, or bounds what none of those that it picks has. */
  static void validate(FirmLimit limit, Set<String> kinds, Supplier<Stream<RuleSet>> all) {
    if (!limit.kind().isEmpty() && !kinds.contains(limit.kind())) {
      throw unknown(limit, FirmLimit.KIND, limit.kind(), kinds);
    }
    Supplier<Stream<LimitRules>> ofKind =
        () -> all.get().map(LimitRules::new).filter(each -> each.isOfKind(limit));
    Supplier<Stream<LimitRules>> picked =
        () -> ofKind.get().filter(each -> !each.products(limit).isNever());
    if (picked.get().findAny().isEmpty()) {
      throw unknown(
          limit,
          FirmLimit.PRODUCT,
          limit.product(),
          ofKind.get().flatMap(LimitRules::productNames).distinct().toList());
    }
    if (picked.get().noneMatch(each -> each.quantityOf(limit).isPresent())) {
      throw unknown(
          limit,
          FirmLimit.QUANTITY,
          limit.quantity(),
          Stream.concat(Stream.of("utilisation"), picked.get().flatMap(LimitRules::quantityNames))
              .distinct()
              .toList());
    }
  }

  private static Refusal unknown(
      FirmLimit limit, int column, String typed, Collection<String> valid) {
    Text heading = PlainTable.words(PlainTable.LIMITS.headings().get(column));
    return new Refusal(
        limit.cell(column),
        "value.unknown",
        (Text) lang -> heading.in(lang).toLowerCase(Locale.ROOT),
        Nearest.clip(typed),
        Nearest.hint(typed, valid));
  }

  /** Adds the rules of those limits that can pick a detail of this set. */
  void addTo(Additions made, List<FirmLimit> limits) {
    for (FirmLimit limit : limits) {
      Optional<Quantity> quantity = quantityOf(limit);
      // A member answers for a limit on its whole only with the values that it works out itself.
      boolean isOfWhole = rules.kind().isMember() && !limit.kind().equals(rules.kind().id());
      boolean isDerived =
          quantity.filter(found -> rules.names().input(found.symbol().name()) == null).isPresent();
      Test products = products(limit);
      if (!isOfKind(limit) || products.isNever() || (isOfWhole && !isDerived)) {
        continue;
      }
      List<Test> picks = new ArrayList<>(List.of(products));
      if (!limit.tag().isEmpty()) {
        picks.add(made.tagged(limit.tag()));
      }
      if (isOfWhole) {
        picks.add(new Test.Has(quantity.orElseThrow().symbol()));
      }
      add(made, limit, quantity, new Test.All(picks).replacing(leaf -> leaf));
    }
  }

  private void add(Additions made, FirmLimit limit, Optional<Quantity> found, Test picked) {
    Citation cited = FirmTables.guide().cite(PlainTable.LIMITS.id()).called(limit.name());
    String id = "limit-" + limit.id();
    String name = "Firm: limit " + limit.id();
    Text lacks = Text.of("bound.lacks", limit.id(), limit.quantity());
    made.checks.put(id, limit.title());
    if (found.isEmpty()) {
      made.mends.put(id, lacks);
      made.add(
          name,
          cited,
          Part.DETAIL.type(),
          picked,
          Additions.call(Verb.BEYOND, id, Statement.NO_FORMULA, "", limit.place()));
      return;
    }
    Expr.Symbol symbol = found.get().symbol();
    String type = (found.get().perLoad() ? Part.LOAD : Part.DETAIL).type();
    if (limit.isOfUtilisation()
        && made.rules.stream().noneMatch(rule -> rule.settles().contains(symbol.name()))) {
      made.add(
          "Firm: the utilisation",
          cited.called(Text.of("bound.all")),
          type,
          Test.always(),
          Additions.call(Verb.UTILISATION, symbol.name(), Statement.NO_FORMULA, "", limit.place()));
    }
    String missing = id + "-lacks";
    made.notes.put(missing, Text.join(" ", List.of(lacks, lang -> "[" + cited.brief(lang) + "]")));
    List<Expr.Comparison> bounds = bounds(limit, symbol);
    if (limit.fails()) {
      for (int i = 0; i < bounds.size(); i++) {
        String end = i == 0 ? "" : ":most";
        made.checks.put(id + end, limit.title());
        made.mends.put(id + end, limit.demand());
        made.add(
            name + end,
            cited,
            type,
            picked,
            Additions.call(Verb.REQUIRE, id + end, bounds.get(i), missing, limit.place()));
      }
      return;
    }
    Test beyond =
        new Test.Any(
            bounds.stream()
                .<Test>map(
                    bound ->
                        new Test.Compare(new Expr.Comparison(">", bound.left(), bound.right())))
                .toList());
    made.notes.put(id, Text.join(": ", List.of(limit.title(), limit.demand())));
    made.checks.put(id, Text.of("bound.hasValue", limit.id()));
    made.add(
        name, cited, type, picked, Additions.call(Verb.WITHIN, id, symbol, missing, limit.place()));
    made.add(
        name + ":warning",
        cited,
        type,
        new Test.All(List.of(picked, beyond)).replacing(leaf -> leaf),
        Additions.call(Verb.WARN, id, Statement.NO_FORMULA, "", limit.place()));
  }

  private static List<Expr.Comparison> bounds(FirmLimit limit, Expr.Symbol symbol) {
    List<Expr.Comparison> bounds = new ArrayList<>();
    if (!Double.isNaN(limit.least())) {
      bounds.add(
          new Expr.Comparison(
              "<=", new Expr.Literal(limit.least(), Numbers.exact(limit.least())), symbol));
    }
    if (!Double.isNaN(limit.most())) {
      bounds.add(
          new Expr.Comparison(
              "<=", symbol, new Expr.Literal(limit.most(), Numbers.exact(limit.most()))));
    }
    return bounds;
  }

  private boolean isOfKind(FirmLimit limit) {
    Kind kind = rules.kind();
    return limit.kind().isEmpty()
        || limit.kind().equals(kind.id())
        || (kind.isMember() && limit.kind().equals(kind.like()));
  }

  private Test products(FirmLimit limit) {
    if (limit.product().isEmpty()) {
      return Test.always();
    }
    List<Test> picked = new ArrayList<>();
    Binding binding = rules.binding();
    for (String family : binding.families().keySet()) {
      List<Test> sizes =
          rules.sizes().stream()
              .filter(size -> binding.names(limit.product(), family, size))
              .map(size -> is("size", size))
              .toList();
      picked.add(
          sizes.size() == rules.sizes().size()
              ? is("family", family)
              : new Test.All(List.of(is("family", family), new Test.Any(sizes))));
    }
    choices()
        .filter(
            word ->
                Wildcards.match(
                    limit.product().replaceAll("[\\s-]", ""), word.replaceAll("[\\s-]", "")))
        .forEach(word -> picked.add(is(PRODUCT, word)));
    return new Test.Any(picked).replacing(leaf -> leaf);
  }

  private static Test is(String symbol, String word) {
    return new Test.Is(Expr.Symbol.of(symbol), word);
  }

  private Stream<String> choices() {
    return Stream.ofNullable(rules.names().input(PRODUCT))
        .flatMap(field -> field.choices().stream());
  }

  private Stream<String> productNames() {
    return Stream.concat(choices(), rules.binding().families().keySet().stream());
  }

  private Stream<String> quantityNames() {
    return Stream.concat(
        Stream.of(false, true)
            .flatMap(perLoad -> rules.fields(perLoad).stream())
            .filter(Field::isNumeric)
            .map(Field::path),
        rules.rules().stream().flatMap(rule -> rule.settles().stream()));
  }

  // A symbol may be written as reports show it, with points in its subscript.
  private Optional<Quantity> quantityOf(FirmLimit limit) {
    if (limit.isOfUtilisation()) {
      return Optional.of(
          new Quantity(Expr.Symbol.of(Additions.UTILISATION), !rules.fields(true).isEmpty()));
    }
    String spelt = limit.quantity().replace('.', '_');
    for (boolean perLoad : new boolean[] {false, true}) {
      for (Field field : rules.fields(perLoad)) {
        if (field.isNumeric()
            && (field.symbol().equals(spelt)
                || (field.isSingle() && field.path().equals(limit.quantity())))) {
          return Optional.of(new Quantity(Expr.Symbol.of(field.symbol()), perLoad));
        }
      }
    }
    return rules.rules().stream()
        .flatMap(
            rule ->
                rule.settles().stream()
                    .filter(
                        symbol ->
                            symbol.equals(spelt)
                                || SymbolName.of(symbol).plain().equals(limit.quantity()))
                    .map(symbol -> new Quantity(Expr.Symbol.of(symbol), rule.perLoad())))
        .findFirst();
  }
}
