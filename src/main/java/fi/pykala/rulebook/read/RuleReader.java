package fi.pykala.rulebook.read;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Test;
import fi.pykala.rulebook.lang.TestParser;
import fi.pykala.rulebook.model.Citation;
import fi.pykala.rulebook.model.FactPattern;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the conditions and the calls of a rule that Drools has parsed. */
public final class RuleReader {
  private static final String QUOTED = "\"[^\"\\n\\\\]*+\"";
  private static final String ARGUMENT =
      "(?:\\$\\w++|" + QUOTED + "(?:\\s*+\\+\\s*+" + QUOTED + ")*+)";
  private static final Pattern ARGUMENTS = Pattern.compile(ARGUMENT);
  private static final Pattern CALL =
      Pattern.compile(
          "\\s*+(\\$\\w++)\\.(\\w++)\\(\\s*+("
              + ARGUMENT
              + "(?:\\s*+,\\s*+"
              + ARGUMENT
              + ")*+)\\s*+\\)\\s*+;");
  private static final Pattern QUOTES = Pattern.compile("\"\\s*+\\+\\s*+\"|\"");
  private static final List<String> TAGS =
      List.of(
          "clause",
          "equation",
          "table",
          "also",
          "reading",
          "kinds",
          Rule.OTHERWISE,
          Rule.FAVOURABLE);
  private static final Map<String, Verb> VERBS =
      Arrays.stream(Verb.values())
          .filter(verb -> verb != Verb.CELL)
          .collect(
              Collectors.toMap(
                  Verb::spelling, verb -> verb, (one, same) -> one, LinkedHashMap::new));

  private final RuleText text;
  private final Place place;

  private final NamedFormulas formulas;

  private RuleReader(RuleText text, Place file, NamedFormulas formulas) {
    this.formulas = formulas;
    this.text = text;
    place = file.atLine(text.line());
  }

  public static Rule read(Guide guide, RuleText text, Place file, Descriptions folder) {
    Map<String, String> tags = new HashMap<>(text.tags());
    Citation citation =
        guide
            .cite(tags.getOrDefault("clause", ""))
            .with(
                tags.getOrDefault("equation", ""),
                tags.getOrDefault("table", ""),
                tags.getOrDefault("also", ""));
    RuleReader reader = new RuleReader(text, file, new NamedFormulas(folder, citation));
    for (String tag : tags.keySet()) {
      if (!TAGS.contains(tag)) {
        throw new Refusal(reader.place, "value.unknown", "@", tag, Nearest.hint(tag, TAGS));
      }
    }
    if (!guide.demands().plainConditions()) {
      tags.put(Rule.CALCULATES, "");
    }
    List<FactPattern> patterns = text.patterns().stream().map(reader::pattern).toList();
    if (patterns.isEmpty()
        || patterns.get(0).gathering() != null
        || patterns.stream().map(FactPattern::variable).distinct().count() < patterns.size()) {
      throw new Refusal(reader.place, "drl.pattern", text.name());
    }
    List<Statement> statements = reader.statements(patterns);
    tags.putAll(reader.formulas.tags());
    return Rule.written(
        text.name(), reader.place, citation, tags, patterns, statements, text.source());
  }

  private FactPattern pattern(RuleText.PatternText pattern) {
    Place at = place.atLine(pattern.line());
    FactPattern.Gathering gathering = null;
    if (!pattern.gathering().isEmpty()) {
      String function = pattern.gathering().get(1);
      String operand = pattern.gathering().get(2);
      String own = pattern.variable() + ".";
      if (function.equals("count")
          ? !operand.isEmpty()
          : !function.matches("min|max") || !operand.matches(Pattern.quote(own) + "\\w+")) {
        throw new Refusal(at, "drl.accumulate", text.name());
      }
      gathering =
          new FactPattern.Gathering(function, operand.replace(own, ""), pattern.gathering().get(0));
    } else if (!pattern.variable().startsWith("$")) {
      throw new Refusal(at, "drl.pattern", text.name());
    }
    return new FactPattern(
        pattern.variable(),
        pattern.type(),
        new Test.All(
            pattern.constraints().stream()
                .map(constraint -> TestParser.parse(constraint, text.name(), at))
                .toList()),
        gathering,
        at);
  }

  private List<Statement> statements(List<FactPattern> patterns) {
    String body = text.consequence();
    List<Statement> statements = new ArrayList<>();
    Matcher call = CALL.matcher(body);
    int at = 0;
    while (call.region(at, body.length()).lookingAt()
        && patterns.stream()
            .anyMatch(
                pattern ->
                    pattern.gathering() == null && pattern.variable().equals(call.group(1)))) {
      statements.add(
          statement(
              call.group(1),
              call.group(2),
              ARGUMENTS.matcher(call.group(3)).results().map(MatchResult::group).toList(),
              lineAt(call.start(1))));
      at = call.end();
    }
    if (at < body.length() || statements.isEmpty()) {
      throw new Refusal(
          lineAt(body.length() - body.substring(at).stripLeading().length()),
          "drl.statement",
          text.name());
    }
    return statements;
  }

  private Place lineAt(int offset) {
    return place.atLine(
        text.consequenceLine()
            + offset
            - text.consequence().substring(0, offset).replace("\n", "").length());
  }

  private Statement statement(String receiver, String word, List<String> written, Place place) {
    Verb verb = VERBS.get(word);
    if (verb == null) {
      throw new Refusal(
          place, "value.unknown", Text.of("drl.call"), word, Nearest.hint(word, VERBS.keySet()));
    }
    List<String> wanted = verb.arguments();
    List<String> arguments = written.stream().map(RuleReader::unquoted).toList();
    Expr formula = Statement.NO_FORMULA;
    String extra = "";
    boolean fits =
        wanted.size() == arguments.size()
            && IntStream.range(0, wanted.size())
                .allMatch(i -> wanted.get(i).equals("result") == written.get(i).startsWith("$"));
    for (int i = 1; fits && i < wanted.size(); i++) {
      if (List.of("note", "input", "result").contains(wanted.get(i))) {
        extra = arguments.get(i);
      } else {
        formula = formulas.parse(arguments.get(0), arguments.get(i), place);
        fits =
            !wanted.get(i).equals("comparison")
                || (formula instanceof Expr.Comparison test
                    && (verb != Verb.CHECK || test.operator().equals("<=")));
      }
    }
    if (!fits) {
      throw new Refusal(place, "drl.arguments", word, String.join(", ", wanted));
    }
    return new Statement(
        verb,
        Expr.Symbol.of(arguments.get(0)),
        formula,
        extra,
        place,
        new Statement.Call(receiver, arguments));
  }

  private static String unquoted(String argument) {
    boolean isOnePiece = argument.indexOf('"', 1) == argument.length() - 1;
    return isOnePiece
        ? argument.substring(1, argument.length() - 1)
        : QUOTES.matcher(argument).replaceAll("");
  }
}
