package fi.pykala.rulebook.model;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.lang.Expr;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One folder of rules, as its guide.yaml describes it. */
public record Guide(
    String id,
    @Key(
            value =
                "The version of the rule language. Write 3; earlier ones are migrated as they "
                    + "are read.",
            required = true)
        int format,
    @Key(value = "The short name that results and commands use.", required = true) String name,
    @Key(value = "What citations start with, if not the name.", name = "cited_as") String citation,
    @Key(
            value =
                "The guide whose method it shares. It has that guide's rules, clauses and words, and tables of its own.",
            names = Sort.GUIDE)
        String like,
    @Key(value = "The title of the work.", required = true) String title,
    @Key("The title for Finnish readers, if it differs.") String titleFi,
    @Key(value = "Its edition and date.", required = true) Bilingual edition,
    @Key("The other works that its citations name.") List<Bilingual> sources,
    @Key(
            "True for rules that are no work of their own. Each guide that uses them cites "
                + "them as its own.")
        boolean shared,
    @Key(
            value =
                "For each other folder, the clauses that this guide takes from it. Each is "
                    + "mapped to \"clause; equation; also\", of which only this guide's clause is "
                    + "required. A clause that is not listed is not taken.",
            keys = Sort.GUIDE)
        Map<String, Map<String, Host>> uses,
    @Key(
            value =
                "Single tables of other guides, as guide/table, each with the clause here that "
                    + "needs it.",
            keys = Sort.TABLE,
            names = Sort.CLAUSE)
        Map<String, String> borrows,
    @Key(value = "The kinds of detail that it checks.", keys = Sort.KIND)
        Map<String, Binding> kinds,
    @Key(
            value = "Every clause of the work, in its order, whether it is encoded or not.",
            required = true)
        Map<String, Clause> clauses,
    @Key("Formulas that are written once. A rule of any guide calls one as guide.name(…).")
        Map<String, Formula> formulas,
    @Key("Its decision tables, by their files' names without .drl.csv.")
        Map<String, TableEntry> tables,
    @Key(
            "The lowest and the highest plausible value of each numeric column's symbol. A "
                + "* matches any text.")
        Map<String, Range> ranges,
    @Key("Comparisons between cells, which lint holds each row to.") List<Expression> invariants,
    @Key("How to find a clause in the user's own copy of the manual.") Finder manual,
    @Key(
            value =
                "The test files whose figures come from a publication. rules test --accept "
                    + "leaves them alone.",
            names = Sort.TEST)
        List<String> published,
    @Key("The manual's tables of examples, by their numbers, for rules audit to work out.")
        Map<String, Worked> worked,
    @Key(
            "Where the manual is silent or unclear, how we read it. A rule names one with "
                + "@reading.")
        Map<String, Remark> readings,
    @Key("Mistakes in the manual, and what we do about them.") Map<String, Remark> errata,
    @Key("What a pass does not cover. Every report lists these.") Map<String, Unchecked> notChecked,
    @Key("Where the manual itself breaks a law of rules probe, with the reason.")
        Map<String, Excuse> exceptions,
    Demands demands,
    List<Reference> references,
    Place place) {
  /** A clause of the guide, in our words. */
  public record Clause(
      String number,
      @Key(
              value = "Whether it has rules, needs none, or is left out.",
              required = true,
              name = "status")
          State state,
      @Key("What citations call it, if it has no number.") Optional<Bilingual> name,
      @Key(value = "What it says, in our words.", inline = true) Bilingual summary,
      Place place) {

    public boolean isEncoded() {
      return state == State.ENCODED;
    }

    /** Its status as the file spells it. */
    public String status() {
      return state.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** A formula of the work, which rules call by its name. */
  public record Formula(
      @Key(value = "The clause that gives it.", required = true, names = Sort.CLAUSE) String clause,
      @Key("Its number in the work.") String equation,
      @Key(value = "Its symbols, in the order in which a call gives them.", required = true)
          List<String> of,
      @Key(value = "The formula. It reads no other symbols.", required = true) Expression is) {
    /** Refuses a formula that reads more than it is given. */
    public Formula {
      Problems problems = new Problems();
      for (String symbol : is.tree().symbols()) {
        new Reference(Sort.SYMBOL, symbol, is.place()).check(of, problems);
      }
      problems.refuseIfAny();
    }

    /** The formula with these in place of its symbols. */
    public Expr applied(List<Expr> arguments) {
      return is.tree().replacing(symbol -> arguments.get(of.indexOf(symbol.name())));
    }
  }

  /** How far a clause has been made into rules. */
  public enum State {
    ENCODED,
    INFORMATIVE,
    NOT_ENCODED
  }

  /**
   * Where a guide puts a clause of another folder. The equation and the further source may be
   * empty.
   */
  public record Host(String clause, String equation, Optional<String> also, Place place) {
    public static Host parse(String text, Place place) {
      String[] parts = text.split("; *", -1);
      return new Host(
          parts[0],
          parts.length > 1 ? parts[1] : "",
          parts.length > 2 ? Optional.of(parts[2]) : Optional.empty(),
          place);
    }
  }

  /** The plausible values of a column. */
  public record Range(double low, double high) {
    public static Range parse(List<Double> ends, Place place) {
      if (ends.size() != 2) {
        throw new Refusal(place, "lint.rangeShape");
      }
      return new Range(ends.get(0), ends.get(1));
    }
  }

  /** How the text of a manual is known, and where its clauses are. */
  public record Finder(
      @Key("A word that the manual uses more often than the other guides' words.") String knownBy,
      @Key(
              value =
                  "The manual's heading for each clause, where that is not the clause's number.",
              keys = Sort.CLAUSE)
          Map<String, String> sections) {}

  /** Something said about a clause, or about the whole guide. */
  public record Remark(
      @Key(value = "The clause that it is about, if it is about one.", names = Sort.CLAUSE)
          String clause,
      @Key(value = "The remark.", inline = true) Bilingual text) {}

  /** A place where the manual itself breaks a law. */
  public record Excuse(
      @Key(value = "The clause that does so.", required = true, names = Sort.CLAUSE) String clause,
      @Key(
              value =
                  "The laws: cliff for a step in the utilisation, unused for an input that changes nothing, or names under a kind's worse and same.",
              required = true,
              names = Sort.LAW)
          List<String> breaks,
      @Key(
              value =
                  "The symbols or checks at which it does, as rules spell them. For unused, the inputs' paths.",
              required = true)
          List<String> at,
      @Key(
              "The largest share by which the utilisation may drop there, such as 0.05. Without this, any.")
          double upTo,
      @Key(value = "What must hold of one of the two details.", name = "if")
          Optional<Phrase> condition,
      @Key(value = "Why that is the manual's own step, and no fault of the rules.", inline = true)
          Bilingual reason) {
    /** The law that the utilisation has no steps. */
    public static final String CLIFF = "cliff";

    /** The law that every input matters. */
    public static final String UNUSED = "unused";
  }

  /** Something that the guide does not check. */
  public record Unchecked(
      @Key(value = "The clause that it is about, if it is about one.", names = Sort.CLAUSE)
          String clause,
      @Key(
              value = "The kinds that it is said of. Without this it is said of all.",
              names = Sort.KIND)
          List<String> kinds,
      @Key(value = "What is not checked.", inline = true) Bilingual text) {}

  /** What citations start with. */
  public String citedAs() {
    return citation.isEmpty() ? name : citation;
  }

  /** One of its clauses, as it is cited. */
  public Citation cite(String clause) {
    return new Citation(
        id,
        citedAs(),
        clause,
        "",
        "",
        "",
        Optional.ofNullable(clauses.get(clause)).flatMap(Clause::name).orElse(null));
  }

  /** Its title for a reader of some language. */
  public Text localTitle() {
    return new Bilingual(title, titleFi);
  }

  /** What it says of a kind that it checks. */
  public Binding binding(String kind) {
    return requireNonNull(kinds.get(kind), kind);
  }

  /** What it says of one of its tables. */
  public TableEntry table(String table) {
    return requireNonNull(tables.get(table), table);
  }

  /** Where it puts a clause of another folder, if it takes it. */
  public Optional<Host> hostOf(String folder, String clause) {
    return Optional.ofNullable(uses.getOrDefault(folder, Map.of()).get(clause));
  }

  /** What is left unchecked in any of some kinds of detail. */
  public List<Text> notChecked(Set<String> some) {
    return notChecked.values().stream()
        .filter(entry -> entry.kinds().isEmpty() || !Collections.disjoint(entry.kinds(), some))
        .<Text>map(Unchecked::text)
        .toList();
  }

  /** The range of a table's symbol. */
  public Optional<Range> range(String symbol) {
    return Starred.find(List.of(ranges), symbol).map(Starred::entry);
  }

  /** The id of the guide whose method it has: its own, unless it is like another. */
  public String method() {
    return like.isEmpty() ? id : like;
  }
}
