package fi.pykala.render;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import fi.pykala.base.text.Text;
import fi.pykala.result.Zones;
import fi.pykala.rulebook.model.Citation;
import fi.pykala.rulebook.model.Rule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The objects of a result's JSON, with their keys in order. docs/results.md explains them. */
public final class JsonShapes {
  private JsonShapes() {}

  /** What every result starts with. */
  public record Head(int format, String verdict, String version, Rules rules) {}

  record Rules(String fingerprint, List<String> changed, boolean outdated) {}

  record Run(
      @JsonUnwrapped Head head,
      @JsonUnwrapped Title title,
      List<Work> guides,
      List<Text> notices,
      @JsonInclude(NON_NULL) @Nullable List<String> removed,
      Json.Shared details) {}

  record Title(@JsonAnyGetter Map<String, String> block) {}

  record Work(String guide, String title, Text edition, List<Text> notChecked) {}

  /** A detail, or a member of one, which alone has a name. */
  public record Detail(
      String id,
      String kind,
      String guide,
      @JsonInclude(NON_EMPTY) String note,
      @JsonUnwrapped @Nullable Standing standing,
      @JsonUnwrapped Found found,
      @Nullable String governingLoad,
      Iterable<Load> loads,
      @JsonInclude(NON_NULL) @Nullable Iterable<Detail> members,
      @JsonInclude(NON_NULL) @Nullable List<Zones.Range> zones,
      @JsonInclude(NON_NULL) @Nullable Text name,
      @JsonInclude(NON_NULL) @Nullable String consequenceClass,
      @JsonInclude(NON_NULL) @Nullable List<Effect> reactions) {}

  /** What only a whole detail has. */
  record Standing(
      @JsonInclude(NON_EMPTY) String type,
      @JsonInclude(NON_EMPTY) String element,
      int count,
      @JsonInclude(NON_EMPTY) List<String> tags,
      Map<String, String> inputs,
      @JsonInclude(NON_NULL) @Nullable Double required,
      @JsonInclude(NON_NULL) @Nullable Then earlier,
      @JsonInclude(NON_NULL) @Nullable String change) {}

  record Then(String verdict, double utilisation) {}

  /** The range of one figure under an action, or with none under the design load cases. */
  record Effect(@Nullable String action, String symbol, double least, double most) {}

  record Combined(Map<String, Double> factors, @JsonUnwrapped Cited cited) {}

  record Load(
      String id,
      @JsonInclude(NON_NULL) @Nullable Combined combination,
      @JsonUnwrapped Found found) {}

  /** What was found on a detail or a load case. */
  record Found(
      String verdict,
      double utilisation,
      Worst governing,
      Map<String, Double> values,
      List<Line> checks,
      List<Said> warnings,
      List<Said> assumptions,
      List<Said> conditions,
      List<Said> readings,
      @JsonInclude(NON_NULL) @Nullable List<Line> steps) {}

  record Worst(
      String check, @JsonInclude(NON_NULL) @Nullable String member, @JsonUnwrapped Cited cited) {}

  record Said(Text message, @JsonUnwrapped @Nullable Cited cited) {}

  /** A step, which is either a derived value or a check. */
  @JsonInclude(NON_NULL)
  record Line(
      @JsonUnwrapped @Nullable Derived derived,
      @JsonUnwrapped @Nullable Checked checked,
      String text,
      @JsonUnwrapped @Nullable Explained explained,
      @Nullable Text changed,
      @Nullable Text message,
      @JsonUnwrapped Cited cited) {}

  record Derived(String symbol, Text label, double value, String unit) {}

  record Checked(String check, Text label, String verdict, double utilisation) {}

  record Explained(String formula, String numbers, Map<String, Double> operands, String since) {}

  record Cited(
      String guide,
      String clause,
      String rule,
      @JsonInclude(NON_EMPTY) String equation,
      @JsonInclude(NON_EMPTY) String table,
      @JsonInclude(NON_EMPTY) String row,
      @JsonInclude(NON_EMPTY) String also,
      @JsonInclude(NON_EMPTY) String reading) {
    Cited(Rule rule, Citation by) {
      this(
          by.guide(),
          by.clause(),
          rule.name(),
          by.equation(),
          by.table(),
          rule.tag("row"),
          by.also(),
          rule.tag("reading"));
    }

    Cited(Rule rule) {
      this(rule, rule.citation());
    }
  }
}
