package fi.pykala.render;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.base.threads.Workers;
import fi.pykala.base.trees.Node;
import fi.pykala.design.sizing.Attempt;
import fi.pykala.design.sizing.Sizer;
import fi.pykala.design.sizing.Sizing;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Remarks;
import fi.pykala.result.Selection;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What sizing found, as text and as JSON. */
public final class SizeOutput {
  private SizeOutput() {}

  /** Prints each detail's best answers, and why the next one fails. */
  public static void print(Sizer.Sized sized, Lang lang, PrintWriter out) {
    Workers.inOrder(sized.details(), Workers.cores(), sizing -> text(sizing, lang), out::print);
    sized
        .given()
        .changedRules()
        .ifPresent(changed -> out.println(TextTable.safe(changed.in(lang))));
    out.println(Text.of("size.footer").in(lang));
  }

  private static String text(Sizing sizing, Lang lang) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    out.println(TextTable.safe(sizing.detail().id()) + ": " + sizing.status().text().in(lang));
    Optional.ofNullable(sizing.asGiven())
        .ifPresent(
            given -> {
              out.println("  " + given.label().in(lang));
              if (!given.status().isAcceptable()) {
                out.println("  " + TextTable.safe(given.reason().in(lang)));
              }
            });
    // Several searches that one fault holds back would each say the same.
    Set<String> said = new HashSet<>();
    sizing.searches().stream()
        .filter(
            search ->
                !search.best().isEmpty()
                    || said.add(next(sizing, search).orElse(Text.plain("")).in(lang)))
        .forEach(search -> print(sizing, search, lang, out));
    sizing
        .chosen()
        .ifPresent(
            result ->
                Remarks.of(result, result.calculation(), new Selection(false, Set.of()))
                    .byTopic()
                    .getOrDefault(Remarks.Topic.WARNINGS, List.of())
                    .forEach(warning -> out.println("  ! " + TextTable.safe(warning.in(lang)))));
    out.println();
    return text.toString();
  }

  private static void print(Sizing sizing, Sizing.Search search, Lang lang, PrintWriter out) {
    TextTable table =
        new TextTable().headings(lang, "column.utilisation", "column.governing", "column.option");
    search
        .best()
        .forEach(
            best ->
                table.row(
                    Numbers.utilisation(best.utilisation(), lang),
                    best.reason().in(lang),
                    best.label().in(lang)));
    if (!search.best().isEmpty()) {
      table.print(out, "  ");
    }
    next(sizing, search).ifPresent(next -> out.println("  " + TextTable.safe(next.in(lang))));
  }

  private static Optional<Text> next(Sizing sizing, Sizing.Search search) {
    String none = sizing.chosen().isPresent() ? "size.noneAlone" : "size.none";
    return Optional.ofNullable(search.next())
        .map(
            next ->
                Text.of(search.best().isEmpty() ? none : "size.next", next.label(), next.reason()))
        .map(
            said ->
                search.passedOver() == null
                    ? said
                    : Text.join(". ", List.of(said, search.passedOver())));
  }

  private record Run(
      @JsonUnwrapped JsonShapes.Head head, List<Text> notices, Iterable<Detail> details) {}

  private record Detail(String id, String verdict, List<Search> searches) {}

  private record Search(
      String key, List<Variant> best, @Nullable Variant next, @Nullable Text summary) {}

  private record Variant(
      Text label, String verdict, double utilisation, Text reason, @Nullable Node detail) {}

  /** The same as a value for {@link Json}. */
  public static Object json(Sizer.Sized sized) {
    return new Run(
        JsonResult.head(sized.given().book(), sized.status()),
        sized.given().notices(),
        Json.each(sized.details(), SizeOutput::detail));
  }

  private static Detail detail(Sizing sizing) {
    return new Detail(
        sizing.detail().id(),
        sizing.status().code(),
        sizing.searches().stream().map(search -> search(sizing, search)).toList());
  }

  private static Search search(Sizing sizing, Sizing.Search search) {
    return new Search(
        search.key(),
        search.best().stream().map(SizeOutput::variant).toList(),
        search.next() == null ? null : variant(search.next()),
        next(sizing, search).orElse(null));
  }

  private static Variant variant(Attempt attempt) {
    DetailResult result = attempt.result();
    return new Variant(
        attempt.label(),
        attempt.status().code(),
        attempt.utilisation(),
        attempt.reason(),
        result == null ? null : result.detail().node());
  }
}
