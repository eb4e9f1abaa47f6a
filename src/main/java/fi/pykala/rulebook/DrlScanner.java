package fi.pykala.rulebook;

import fi.pykala.files.Source;
import fi.pykala.formula.Expr;
import fi.pykala.formula.FormulaParser;
import fi.pykala.text.Nearest;
import fi.pykala.text.Place;
import fi.pykala.text.Problem;
import fi.pykala.text.Problems;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the rules of a DRL file, with what each reads and derives. Drools compiles them; we need to
 * know them beforehand to order them, to cite them and to refuse what could not be explained.
 */
public final class DrlScanner {
  private static final Pattern COMMENT =
      Pattern.compile("\"[^\"\\n]*+\"|(//[^\\n]*+|/\\*(?s:.*?)\\*/)");
  private static final Pattern START =
      Pattern.compile("(?m)^[ \\t]*+rule\\s++\"([^\"\\n\\\\]++)\"");
  private static final Pattern BODY =
      Pattern.compile(
          "(?s)((?:\\s*+@\\w++\\(\\s*+\"[^\"]*+\"\\s*+\\))*+)\\s*+(?:when\\b(.*?)\\bthen\\b(.*?)\\bend\\s*+$)?");
  private static final Pattern TAG = Pattern.compile("@(\\w++)\\(\\s*+\"([^\"]*+)\"");
  private static final Pattern FACT =
      Pattern.compile("(?s)\\s*+(\\$\\w++)\\s*+:\\s*+(Detail|Load)\\s*+\\((.*)\\)\\s*+");
  private static final Pattern READ =
      Pattern.compile("\\b(?:value|text|has)\\s*+\\(\\s*+\"([^\"]*+)\"\\s*+\\)");
  private static final Pattern CALL =
      Pattern.compile(
          "\\s*+(\\$\\w++)\\.(\\w++)\\(((?:\\s*+\"[^\"\\n\\\\]*+\"\\s*+,)*+\\s*+\"[^\"\\n\\\\]*+\")\\s*+\\)\\s*+;");
  private static final Pattern STRING = Pattern.compile("\"([^\"]*+)\"");
  private static final Pattern OTHER_CALL =
      Pattern.compile("\\b(?:value|text|has|Detail|Load)\\s*+\\(");
  private static final List<String> TAGS =
      List.of("clause", "equation", "table", "also", "reading", "each", "kinds");
  private final Guide guide;
  private final Place file;

  private DrlScanner(Guide guide, Place file) {
    this.guide = guide;
    this.file = file;
  }

  /** The rules of a file, with each template expanded. What is wrong is added to the problems. */
  static List<Rule> scan(Guide guide, Source source, Problems problems) {
    String text = withoutComments(source.text().replace("\r\n", "\n").replace('\r', '\n'));
    DrlScanner scanner = new DrlScanner(guide, source.place());
    List<MatchResult> starts = START.matcher(text).results().toList();
    int first = starts.isEmpty() ? text.length() : starts.get(0).start();
    if (!text.substring(0, first).isBlank()) {
      problems.add(scanner.unexpected(text, 0, 1));
    }
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      String rule =
          text.substring(
                  starts.get(i).start(),
                  i + 1 < starts.size() ? starts.get(i + 1).start() : text.length())
              .stripTrailing();
      int line = 1 + breaks(text, starts.get(i).start());
      problems.attempt(
          () -> scanner.expand(rule, line).forEach(copy -> rules.add(scanner.rule(copy, line))));
    }
    return rules;
  }

  /** The text with its comments blanked, and every line and column where it was. */
  public static String withoutComments(String text) {
    return COMMENT
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) == null
                        ? match.group()
                        : match.group().replaceAll("[^\\n]", " ")));
  }

  /** The symbols that some conditions read. */
  static Set<String> symbolsIn(String conditions) {
    Set<String> symbols = new LinkedHashSet<>();
    READ.matcher(conditions).results().forEach(read -> symbols.add(read.group(1)));
    return symbols;
  }

  // @each("x y: L B | B L") makes one rule with {x} = L and {y} = B, and another the other way
  // round.
  private List<String> expand(String text, int line) {
    String each = tags(text).get("each");
    if (each == null) {
      return List.of(text);
    }
    String[] names = each.substring(0, Math.max(0, each.indexOf(':'))).strip().split("\\s+", -1);
    List<String> copies = new ArrayList<>();
    for (String choice : each.substring(each.indexOf(':') + 1).split("\\|", -1)) {
      String[] values = choice.strip().split("\\s+", -1);
      if (values.length != names.length || names[0].isEmpty()) {
        throw new Refusal(file.atLine(line), "drl.each");
      }
      String copy = text;
      for (int i = 0; i < names.length; i++) {
        copy = copy.replace("{" + names[i] + "}", values[i]);
      }
      copies.add(copy);
    }
    return copies;
  }

  private Rule rule(String text, int line) {
    MatchResult start = START.matcher(text).results().findFirst().orElseThrow();
    String name = start.group(1);
    Matcher body = BODY.matcher(text).region(start.end(), text.length());
    if (!body.lookingAt() || body.group(2) == null) {
      throw new Refusal(file.atLine(line + breaks(text, body.end())), "drl.shape", name);
    }
    Map<String, String> tags = tags(body.group(1));
    for (String tag : tags.keySet()) {
      if (!TAGS.contains(tag)) {
        throw new Refusal(file.atLine(line), "value.unknown", "@", tag, Nearest.hint(tag, TAGS));
      }
    }
    Matcher fact = FACT.matcher(body.group(2));
    if (!fact.matches() || OTHER_CALL.matcher(READ.matcher(fact.group(3)).replaceAll("")).find()) {
      throw new Refusal(file.atLine(line + breaks(text, body.start(2)) + 1), "drl.pattern", name);
    }
    Citation citation =
        new Citation(
            guide.id(),
            guide.citedAs(),
            tags.getOrDefault("clause", ""),
            tags.getOrDefault("equation", ""),
            tags.getOrDefault("table", ""),
            tags.getOrDefault("also", ""));
    List<Statement> statements =
        statements(body.group(3), line + breaks(text, body.start(3)), name);
    return new Rule(
        name,
        file.atLine(line),
        citation,
        tags,
        fact.group(2).equals("Load"),
        fact.group(3).strip(),
        symbolsIn(fact.group(3)),
        statements,
        text);
  }

  private List<Statement> statements(String text, int line, String rule) {
    List<Statement> statements = new ArrayList<>();
    Matcher call = CALL.matcher(text);
    int at = 0;
    while (call.region(at, text.length()).lookingAt()) {
      statements.add(
          statement(
              call.group(2),
              STRING.matcher(call.group(3)).results().map(string -> string.group(1)).toList(),
              file.atLine(line + breaks(text, call.start(1)))));
      at = call.end();
    }
    if (!text.substring(at).isBlank() || statements.isEmpty()) {
      throw new Refusal(unexpected(text, at, line).place(), "drl.statement", rule);
    }
    return statements;
  }

  private static Statement statement(String word, List<String> arguments, Place place) {
    Map<String, Verb> verbs = new LinkedHashMap<>();
    Arrays.stream(Verb.values())
        .filter(verb -> verb != Verb.CELL)
        .forEach(verb -> verbs.put(verb.spelling(), verb));
    Verb verb = verbs.get(word);
    if (verb == null) {
      throw new Refusal(
          place, "value.unknown", Text.of("drl.call"), word, Nearest.hint(word, verbs.keySet()));
    }
    List<String> wanted = verb.arguments();
    Expr formula = Statement.NO_FORMULA;
    String extra = "";
    boolean fits = wanted.size() == arguments.size();
    for (int i = 1; fits && i < wanted.size(); i++) {
      if (List.of("note", "input").contains(wanted.get(i))) {
        extra = arguments.get(i);
      } else {
        formula = FormulaParser.parse(arguments.get(i), place);
        fits =
            !wanted.get(i).equals("comparison")
                || (formula instanceof Expr.Comparison test
                    && (verb != Verb.CHECK || test.operator().equals("<=")));
      }
    }
    if (!fits) {
      throw new Refusal(place, "drl.arguments", word, String.join(", ", wanted));
    }
    return new Statement(verb, Expr.Symbol.of(arguments.get(0)), formula, extra, place);
  }

  private Problem unexpected(String text, int from, int line) {
    int at = text.length() - text.substring(from).stripLeading().length();
    return new Problem(
        file.atLine(line + breaks(text, at)),
        Text.of("drl.outside", Nearest.clip(text.substring(at).lines().findFirst().orElse(""))));
  }

  private static Map<String, String> tags(String text) {
    Map<String, String> tags = new LinkedHashMap<>();
    TAG.matcher(text).results().forEach(tag -> tags.put(tag.group(1), tag.group(2)));
    return tags;
  }

  private static int breaks(String text, int end) {
    int count = 0;
    for (int at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) {
      count++;
    }
    return count;
  }
}
