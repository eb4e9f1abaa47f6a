package fi.pykala.render;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.design.revision.Earlier;
import fi.pykala.design.revision.Revision;
import fi.pykala.render.Tabulation.Cell;
import fi.pykala.render.Tabulation.Section;
import fi.pykala.result.DetailResult;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What has changed since an earlier revision, the most urgent first. */
public final class Changes {
  private Changes() {}

  public static Tabulation of(Revision revision, Lang lang) {
    List<Section> sections = new ArrayList<>();
    for (Revision.Trend trend : List.of(Revision.Trend.NEWLY_UNMET, Revision.Trend.WORSE)) {
      sections.add(
          Section.of(
              Text.of("since." + trend),
              List.of("column.detail", "column.earlier", "column.now", "column.governing"),
              revision.with(trend).stream().map(change -> row(change, lang)).toList(),
              lang));
    }
    Map<String, List<String>> alike = new LinkedHashMap<>();
    revision.changes().values().stream()
        .filter(change -> !change.inputs().isEmpty())
        .forEach(
            change ->
                alike
                    .computeIfAbsent(
                        Text.join("; ", change.inputs()).in(lang), unused -> new ArrayList<>())
                    .add(change.now().id()));
    sections.add(
        Section.of(
            Text.of("since.inputs"),
            List.of("column.change", "column.details"),
            alike.entrySet().stream()
                .map(each -> List.of(Cell.of(each.getKey()), Cell.of(Ids.brief(each.getValue()))))
                .toList(),
            lang));
    sections.add(
        Section.of(
            Text.of("since.added"),
            List.of("column.detail", "column.now"),
            revision.added().stream()
                .map(
                    id ->
                        List.of(
                            Cell.of(id),
                            outcome(requireNonNull(revision.changes().get(id)).now(), lang)))
                .toList(),
            lang));
    sections.add(
        Section.of(
            Text.of("since.removed"),
            List.of("column.detail", "column.earlier"),
            revision.removed().stream()
                .map(
                    id ->
                        List.of(
                            Cell.of(id),
                            outcome(requireNonNull(revision.earlier().details().get(id)), lang)))
                .toList(),
            lang));
    sections.removeIf(section -> section.rows().isEmpty());
    return new Tabulation(
        Text.of("since.title").in(lang),
        Stream.concat(Stream.of(revision.summary()), revision.notices().stream())
            .map(text -> text.in(lang))
            .toList(),
        sections,
        List.of());
  }

  /** What became of one detail, in a sentence. */
  public static Text sentence(Revision revision, Revision.Change change) {
    return lang ->
        Stream.concat(
                Stream.of(
                    change
                        .earlier()
                        .map(
                            then ->
                                Text.of("since.was", revision.name(), outcome(then, lang).text()))
                        .orElse(Text.of("since.isNew", revision.name()))),
                change.inputs().stream())
            .map(text -> text.in(lang))
            .collect(Collectors.joining(". ", "", "."));
  }

  private static List<Cell> row(Revision.Change change, Lang lang) {
    DetailResult now = change.now();
    String load = now.loads().size() > 1 ? now.detail().loads().id(now.governing()) + ": " : "";
    return List.of(
        Cell.of(now.id()),
        change
            .earlier()
            .map(then -> outcome(then, lang))
            .orElse(Cell.of(Text.of("since.new"), lang)),
        outcome(now, lang),
        Cell.of(load + now.describe(now.worst()).in(lang)));
  }

  private static Cell outcome(DetailResult result, Lang lang) {
    return outcome(
        new Earlier.Outcome(result.status(), result.utilisation(), result.required(), Map.of()),
        lang);
  }

  private static Cell outcome(Earlier.Outcome outcome, Lang lang) {
    if (!Double.isNaN(outcome.required())) {
      return Cell.of(
          outcome.status(), Numbers.show(outcome.required(), RoundingMode.CEILING, lang), lang);
    }
    return Cell.of(
        outcome.status(),
        Double.isNaN(outcome.utilisation()) ? "" : Numbers.utilisation(outcome.utilisation(), lang),
        lang);
  }
}
