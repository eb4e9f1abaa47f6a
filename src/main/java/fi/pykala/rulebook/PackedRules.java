package fi.pykala.rulebook;

import static java.util.Objects.requireNonNull;

import fi.pykala.condition.PackedLogic;
import fi.pykala.condition.Test;
import fi.pykala.files.Packer;
import fi.pykala.files.Unpacker;
import fi.pykala.formula.Expr;
import fi.pykala.text.Lang;
import fi.pykala.text.Place;
import fi.pykala.text.Text;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A rule set's rules, as written and as bound, in the form in which a cache keeps them. */
final class PackedRules {
  private static final List<Verb> VERBS = List.of(Verb.values());

  private final Unpacker in;

  /** Starts reading. The three parts must be read in their order: choices, written, bound. */
  PackedRules(byte[] packed) {
    in = new Unpacker(packed);
  }

  /** The bytes of the words that tables know for some symbols, and of the rules. */
  static byte[] pack(Map<String, List<String>> choices, List<Rule> written, List<Rule> bound) {
    Packer out = new Packer();
    // A bound rule has the very tags of the one that it was made from.
    IdentityHashMap<Map<String, String>, Integer> origins = new IdentityHashMap<>();
    written.forEach(rule -> origins.put(rule.tags(), origins.size()));
    out.map(choices, out::words).list(written, rule -> put(rule, out));
    out.list(
        bound,
        rule -> {
          out.number(requireNonNull(origins.get(rule.tags())))
              .list(rule.parts(), part -> out.word(part.key()));
          PackedLogic.put(rule.condition(), out.number(rule.perLoad() ? 1 : 0));
          out.list(rule.statements(), statement -> put(statement, out));
        });
    return out.bytes();
  }

  Map<String, List<String>> choices() {
    return in.map(in::words);
  }

  List<Rule> written() {
    return in.list(
        () ->
            Rule.written(
                in.word(),
                place(),
                citation(),
                in.map(in::word),
                in.list(this::pattern),
                in.list(this::statement),
                in.word()));
  }

  List<Rule> bound(List<Rule> written, Names names) {
    List<Rule> bound =
        in.list(
            () ->
                written
                    .get(in.number())
                    .bound(
                        in.list(() -> names.part(in.word())),
                        in.number() == 1,
                        PackedLogic.test(in),
                        in.list(this::statement)));
    for (Rule rule : bound) {
      rule.settles().forEach(names::know);
    }
    return bound;
  }

  private static void put(Rule rule, Packer out) {
    put(rule.place(), out.word(rule.name()));
    Citation cited = rule.citation();
    Text named = cited.named();
    out.word(cited.guide())
        .word(cited.name())
        .word(cited.clause())
        .word(cited.equation())
        .word(cited.table())
        .word(cited.also());
    out.words(named == null ? List.of() : List.of(named.in(Lang.EN), named.in(Lang.FI)));
    out.map(rule.tags(), out::word).list(rule.patterns(), pattern -> put(pattern, out));
    out.list(rule.statements(), statement -> put(statement, out)).word(rule.source());
  }

  private Citation citation() {
    return new Citation(
        in.word(), in.word(), in.word(), in.word(), in.word(), in.word(), named(in.words()));
  }

  private static @Nullable Text named(List<String> words) {
    return words.isEmpty() ? null : new Bilingual(words.get(0), words.get(1));
  }

  private static void put(FactPattern pattern, Packer out) {
    FactPattern.Gathering gathering = pattern.gathering();
    PackedLogic.put(pattern.test(), out.word(pattern.variable()).word(pattern.type()));
    out.words(
        gathering == null
            ? List.of()
            : List.of(gathering.function(), gathering.property(), gathering.result()));
    put(pattern.place(), out);
  }

  private FactPattern pattern() {
    return new FactPattern(
        in.word(), in.word(), (Test.All) PackedLogic.test(in), gathering(in.words()), place());
  }

  private static FactPattern.@Nullable Gathering gathering(List<String> words) {
    return words.isEmpty()
        ? null
        : new FactPattern.Gathering(words.get(0), words.get(1), words.get(2));
  }

  private static void put(Statement statement, Packer out) {
    PackedLogic.put(
        statement.formula(), out.number(VERBS.indexOf(statement.verb())).word(statement.id()));
    put(statement.place(), out.word(statement.extra()));
    out.word(statement.call().receiver()).words(statement.call().arguments());
  }

  private Statement statement() {
    return new Statement(
        VERBS.get(in.number()),
        Expr.Symbol.of(in.word()),
        PackedLogic.formula(in),
        in.word(),
        place(),
        new Statement.Call(in.word(), in.words()));
  }

  private static void put(Place place, Packer out) {
    out.word(place.file()).number(place.line()).number(place.column()).word(place.key());
  }

  private Place place() {
    return new Place(in.word(), in.number(), in.number(), in.word());
  }
}
