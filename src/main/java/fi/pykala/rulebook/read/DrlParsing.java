package fi.pykala.rulebook.read;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.drools.drl.ast.descr.AccumulateDescr;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsError;
import org.drools.drl.parser.DroolsParserException;

/**
 * Has Drools parse a DRL file, and refuses the parts of its language that could not be explained.
 */
final class DrlParsing {
  private final String text;
  private final IntFunction<Place> places;
  private final Problems problems = new Problems();

  private DrlParsing(String text, IntFunction<Place> places) {
    this.text = text;
    this.places = places;
  }

  /** The rules of a text without comments. The function tells where each line was written. */
  static List<RuleText> rules(String text, IntFunction<Place> places) {
    DrlParsing parsing = new DrlParsing(text, places);
    List<RuleText> rules = new ArrayList<>();
    if (!text.isBlank()) {
      parsing
          .parse()
          .getRules()
          .forEach(rule -> parsing.problems.attempt(() -> rules.add(parsing.rule(rule))));
    }
    parsing.problems.refuseIfAny();
    return rules;
  }

  private PackageDescr parse() {
    DrlParser parser = new DrlParser();
    PackageDescr file;
    try {
      file = parser.parse(false, text);
    } catch (DroolsParserException | RuntimeException e) {
      throw new Refusal(
          places.apply(1),
          "drools.error",
          String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
    if (parser.hasErrors() || file == null) {
      // Later errors only follow from the first.
      Optional<DroolsError> first = parser.getErrors().stream().findFirst();
      throw new Refusal(
          places.apply(
              first
                  .filter(error -> error.getLines().length > 0)
                  .map(error -> error.getLines()[0])
                  .orElse(1)),
          "drools.error",
          first
              .map(
                  error ->
                      error.getMessage().replaceAll("\\[ERR \\d+] Line \\d+:-?\\d+ ", "").strip())
              .orElse(""));
    }
    Stream.<Collection<? extends BaseDescr>>of(
            file.getImports(),
            file.getGlobals(),
            file.getFunctions(),
            file.getFunctionImports(),
            file.getAccumulateImports(),
            file.getTypeDeclarations(),
            file.getEnumDeclarations(),
            file.getWindowDeclarations(),
            file.getEntryPointDeclarations(),
            file.getAttributes().stream()
                .filter(attribute -> !attribute.getName().equals("dialect"))
                .toList())
        .flatMap(Collection::stream)
        .forEach(
            other ->
                problems.add(
                    places.apply(other.getLine()),
                    "drl.outside",
                    Nearest.clip(
                        text.lines()
                            .skip(Math.max(0, other.getLine() - 1L))
                            .findFirst()
                            .orElse("")
                            .strip())));
    return file;
  }

  private RuleText rule(RuleDescr rule) {
    Place place = places.apply(rule.getLine());
    if (!rule.isRule()
        || rule.getParentName() != null
        || !rule.getNamedConsequences().isEmpty()
        || rule.getName().chars().anyMatch(c -> c == '"' || c == '\\' || c < ' ')
        || rule.getAttributes().keySet().stream().anyMatch(name -> !name.equals("dialect"))) {
      throw new Refusal(place, "drl.shape", rule.getName());
    }
    Map<String, String> tags = new LinkedHashMap<>();
    for (AnnotationDescr tag : rule.getAnnotations()) {
      tags.put(
          tag.getName(),
          tag.getSingleValue() == null
              ? ""
              : tag.getSingleValue().toString().strip().replaceAll("^\"|\"$", ""));
    }
    String consequence = String.valueOf(rule.getConsequence()).strip();
    int end = Math.min(text.length(), rule.getEndCharacter() + 1);
    int start = text.lastIndexOf(consequence, end - consequence.length());
    return new RuleText(
        rule.getName(),
        rule.getLine(),
        text.substring(rule.getStartCharacter(), end).strip(),
        tags,
        rule.getLhs().getDescrs().stream().map(element -> pattern(element, rule)).toList(),
        consequence,
        start < 0 ? rule.getConsequenceLine() : (int) text.substring(0, start + 1).lines().count());
  }

  private RuleText.PatternText pattern(BaseDescr element, RuleDescr rule) {
    if (element instanceof PatternDescr pattern && pattern.getBehaviors().isEmpty()) {
      if (pattern.getSource() == null) {
        return pattern(pattern, List.of());
      }
      if (pattern.getSource() instanceof AccumulateDescr gather
          && pattern.getDescrs().isEmpty()
          && gather.isSinglePattern()
          && gather.getInputPattern().getSource() == null
          && gather.getFunctions().size() == 1
          && gather.getFunctions().get(0).getBind() != null) {
        var function = gather.getFunctions().get(0);
        return pattern(
            gather.getInputPattern(),
            List.of(
                function.getBind(),
                function.getFunction(),
                String.join(", ", function.getParams()).strip()));
      }
    }
    throw new Refusal(
        places.apply(Math.max(rule.getLine(), element.getLine())), "drl.pattern", rule.getName());
  }

  private static RuleText.PatternText pattern(PatternDescr pattern, List<String> gathering) {
    return new RuleText.PatternText(
        pattern.getIdentifier() == null ? "" : pattern.getIdentifier(),
        pattern.getObjectType(),
        pattern.getDescrs().stream().map(BaseDescr::getText).toList(),
        pattern.getLine(),
        gathering);
  }
}
