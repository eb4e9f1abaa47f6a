package fi.pykala.render;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.design.compare.Comparer;
import fi.pykala.design.compare.Comparison;
import fi.pykala.result.DetailResult;
import fi.pykala.result.LoadResult;
import fi.pykala.result.Remarks;
import fi.pykala.result.Selection;
import fi.pykala.result.Step;
import fi.pykala.rulebook.lang.SymbolName;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Two codes side by side, as text and as JSON. */
public final class CompareOutput {
  private CompareOutput() {}

  /** Prints each load case's steps under both codes, and then a table of the main figures. */
  public static void print(Comparer.Compared compared, Lang lang, PrintWriter out) {
    for (Comparison detail : compared.details()) {
      for (Comparison.Side side : detail.sides()) {
        out.println(TextTable.safe((detail.first().id() + " " + side.id()).strip()));
        table(steps(detail, side, lang)).print(out, "  ");
        out.println();
      }
      remarks(detail).forEach(remark -> out.println("  " + TextTable.safe(remark.in(lang))));
      out.println();
    }
    table(summary(compared, lang)).print(out, "");
    out.println("\n" + Text.of("compare.legend").in(lang));
    compared
        .first()
        .changedRules()
        .ifPresent(changed -> out.println(TextTable.safe(changed.in(lang))));
  }

  private static TextTable table(List<List<String>> rows) {
    TextTable table = new TextTable();
    rows.forEach(row -> table.row(row.toArray(String[]::new)));
    return table;
  }

  /** The rows of one load case's steps, after their headings. */
  public static List<List<String>> steps(Comparison detail, Comparison.Side side, Lang lang) {
    String first = code(detail.first());
    String second = code(detail.second());
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "",
                    "",
                    first,
                    second,
                    Text.of("compare.difference", second, first).in(lang),
                    "",
                    first,
                    second)));
    side.pairs()
        .forEach(
            pair ->
                rows.add(
                    List.of(
                        pair.parts() ? "*" : "",
                        symbol(pair, lang),
                        shown(detail, pair, 0, lang),
                        shown(detail, pair, 1, lang),
                        percent(pair, lang),
                        pair.any().label().in(lang),
                        clause(pair.first(), lang),
                        clause(pair.second(), lang))));
    return rows;
  }

  /** The rows of the main figures, after their headings. */
  public static List<List<String>> summary(Comparer.Compared compared, Lang lang) {
    String first = code(compared.details().get(0).first());
    String second = code(compared.details().get(0).second());
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    Text.of("column.detail").in(lang),
                    Text.of("column.load").in(lang),
                    "",
                    first,
                    second,
                    Text.of("compare.difference", second, first).in(lang),
                    Text.of("column.verdict").in(lang))));
    for (Comparison detail : compared.details()) {
      for (Comparison.Side side : detail.sides()) {
        String verdicts =
            load(detail.first(), side.firstLoad()).status().text().in(lang)
                + " / "
                + load(detail.second(), side.secondLoad()).status().text().in(lang);
        side.figures()
            .forEach(
                pair ->
                    rows.add(
                        List.of(
                            detail.first().id(),
                            side.id(),
                            symbol(pair, lang),
                            shown(detail, pair, 0, lang),
                            shown(detail, pair, 1, lang),
                            percent(pair, lang),
                            verdicts)));
      }
    }
    return rows;
  }

  private record Run(@JsonUnwrapped JsonShapes.Head head, Iterable<Detail> details) {}

  private record Detail(
      String id,
      List<Text> assumptions,
      Iterable<Load> loads,
      Map<String, @Nullable Object> codes) {}

  private record Load(String id, Iterable<Object> figures, Iterable<Object> steps) {}

  /** The same as a value for {@link Json}. */
  public static Object json(Comparer.Compared compared, View view) {
    return new Run(
        JsonResult.head(compared.first().book(), compared.status()),
        Json.each(compared.details(), detail -> detail(detail, view)));
  }

  private static Detail detail(Comparison detail, View view) {
    return new Detail(
        detail.first().id(),
        detail.assumptions(),
        Json.each(
            detail.sides(),
            side ->
                new Load(side.id(), pairs(detail, side.figures()), pairs(detail, side.pairs()))),
        Json.object(
            code(detail.first()),
            JsonResult.detail(detail.first(), view),
            code(detail.second()),
            JsonResult.detail(detail.second(), view)));
  }

  private static Iterable<Object> pairs(Comparison detail, List<Comparison.Pair> pairs) {
    return Json.each(
        pairs,
        pair ->
            Json.object(
                "symbol",
                pair.symbol(),
                "unit",
                pair.any().unit(),
                code(detail.first()),
                pair.value(0),
                code(detail.second()),
                pair.value(1),
                "difference_percent",
                pair.percent(),
                "differs",
                pair.parts()));
  }

  /** What was carried over between the codes, what is not met, and the warnings. */
  public static List<Text> remarks(Comparison detail) {
    List<Text> remarks = new ArrayList<>(detail.assumptions());
    for (DetailResult result : List.of(detail.first(), detail.second())) {
      Remarks.of(result, result.calculation(), new Selection(false, Set.of()))
          .byTopic()
          .forEach(
              (topic, texts) -> {
                if (topic == Remarks.Topic.UNMET || topic == Remarks.Topic.WARNINGS) {
                  texts.forEach(text -> remarks.add(lang -> code(result) + ": " + text.in(lang)));
                }
              });
    }
    return remarks;
  }

  private static LoadResult load(DetailResult result, int index) {
    return index < 0 ? result.worst() : result.loads().get(index);
  }

  private static String code(DetailResult result) {
    return result.detail().rules().guide().name();
  }

  private static String symbol(Comparison.Pair pair, Lang lang) {
    return SymbolName.of(pair.symbol(), lang).plain()
        + (pair.any().unit().isEmpty() ? "" : " [" + pair.any().unit() + "]");
  }

  private static String clause(@Nullable Step step, Lang lang) {
    return step == null ? "" : step.rule().citation().brief(lang);
  }

  private static String percent(Comparison.Pair pair, Lang lang) {
    return Double.isNaN(pair.percent())
        ? ""
        : (pair.percent() > 0 ? "+" : "") + Numbers.fixed(pair.percent(), 1, lang) + " %";
  }

  private static String shown(Comparison detail, Comparison.Pair pair, int side, Lang lang) {
    return (side == 0 ? detail.first() : detail.second())
        .detail()
        .rules()
        .wording()
        .show(pair.symbol(), pair.value(side), lang);
  }
}
