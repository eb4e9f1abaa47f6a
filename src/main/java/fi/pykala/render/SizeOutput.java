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
import fi.pykala.design.sizing.Typing;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Remarks;
import fi.pykala.result.Selection;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What sizing found, as text and as JSON. */
public final class SizeOutput {
  private SizeOutput() {}

  /** Prints each detail's best answers, and why the next one fails. */
  public static void print(Sizer.Sized sized, Lang lang, PrintWriter out) {
    sized.typing().ifPresent(typing -> types(sized, lang).print(out));
    Set<String> typed =
        sized.typing().stream()
            .flatMap(typing -> typing.types().stream())
            .flatMap(type -> type.details().stream())
            .map(DetailResult::id)
            .collect(Collectors.toSet());
    if (sized.typing().isPresent()) {
      out.println();
    }
    Workers.inOrder(
        sized.details().stream()
            .filter(
                sizing ->
                    !typed.contains(sizing.detail().id())
                        && !(sized.typing().isPresent() && sizing.isHeldBack()))
            .toList(),
        Workers.cores(),
        sizing -> text(sizing, lang),
        out::print);
    sized
        .given()
        .changedRules()
        .ifPresent(changed -> out.println(TextTable.safe(changed.in(lang))));
    out.println(Text.of("size.footer").in(lang));
  }

  /** The standard types that were found, with what other numbers of them would take. */
  public static Tabulation types(Sizer.Sized sized, Lang lang) {
    Typing typing = sized.typing().orElseThrow();
    boolean isFound = !typing.types().isEmpty();
    List<Text> notes = new ArrayList<>();
    if (isFound) {
      notes.add(
          Text.of("types.total", typing.types().size(), Numbers.fixed(typing.mass(), 0, lang)));
    }
    for (Typing.Other other : typing.others()) {
      double more = Math.rint(other.mass()) - Math.rint(typing.mass());
      if (Double.isNaN(other.mass())) {
        notes.add(Text.of("types.otherNone", other.types()));
      } else {
        notes.add(
            isFound
                ? Text.of(
                    "types.other",
                    other.types(),
                    Numbers.fixed(other.mass(), 0, lang),
                    (more < 0 ? "−" : "+") + Numbers.fixed(Math.abs(more), 0, lang))
                : Text.of("types.fewest", other.types(), Numbers.fixed(other.mass(), 0, lang)));
      }
    }
    if (!typing.isLeast()) {
      notes.add(Text.of("types.unproven"));
    }
    notes.addAll(typing.advice());
    List<String> left =
        sized.details().stream()
            .filter(sizing -> sizing.chosen().isEmpty())
            .map(sizing -> sizing.detail().id())
            .toList();
    Text alert =
        isFound || typing.others().isEmpty()
            ? Text.of("types.leftOut", String.join(", ", left))
            : Text.of("types.tooFew", typing.asked());
    return new Tabulation(
        Text.of("types.title").in(lang),
        left.isEmpty() ? List.of() : List.of(alert.in(lang)),
        isFound ? List.of(ScheduleOutput.byType(typing.types(), Text.plain(""), lang)) : List.of(),
        notes.stream().map(note -> note.in(lang)).toList());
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
    search.advice().forEach(advice -> out.println("  " + TextTable.safe(advice.in(lang)) + "."));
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
      @JsonUnwrapped JsonShapes.Head head,
      List<Text> notices,
      @JsonUnwrapped @Nullable Types types,
      Iterable<Detail> details) {}

  private record Types(
      List<ScheduleOutput.Listed> types,
      double mass,
      boolean least,
      List<Typing.Other> alternatives,
      List<Text> advice) {}

  private record Detail(String id, String verdict, List<Search> searches) {}

  private record Search(
      String key,
      List<Variant> best,
      @Nullable Variant next,
      @Nullable Text summary,
      List<Text> advice) {}

  private record Variant(
      Text label, String verdict, double utilisation, Text reason, @Nullable Node detail) {}

  /** The same as a value for {@link Json}. */
  public static Object json(Sizer.Sized sized) {
    return new Run(
        JsonResult.head(sized.given().book(), sized.status()),
        sized.given().notices(),
        sized
            .typing()
            .map(
                typing ->
                    new Types(
                        typing.types().stream().map(ScheduleOutput::listed).toList(),
                        typing.mass(),
                        typing.isLeast(),
                        typing.others(),
                        typing.advice()))
            .orElse(null),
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
        next(sizing, search).orElse(null),
        search.advice());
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
