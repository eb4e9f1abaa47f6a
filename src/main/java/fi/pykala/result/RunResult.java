package fi.pykala.result;

import fi.pykala.base.text.Catalogue;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Status;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.Origin;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a whole run came out.
 *
 * @param book the rules that it ran under
 * @param header the project, author and date, where they were given
 * @param details each detail's result, in input order
 * @param notices what was taken, skipped or doubted while the files were read
 */
public record RunResult(
    Rulebook book, Map<String, String> header, List<DetailResult> details, List<Text> notices) {
  private static final int NAMED = 4;

  /** The worst verdict. */
  public Status status() {
    return details.stream().map(DetailResult::status).reduce(Status::worse).orElseThrow();
  }

  public long loadCount() {
    return details.stream().mapToLong(detail -> detail.loads().size()).sum();
  }

  /** The verdict in words, with what was checked and by which version and rules. */
  public Text verdict() {
    return Text.of(
        "text.verdict",
        status().text(),
        details.size(),
        loadCount(),
        Catalogue.version(),
        book.fingerprint());
  }

  /** The works that the details were checked by. */
  public List<Guide> works() {
    Map<String, Guide> works = new LinkedHashMap<>();
    details.stream()
        .map(result -> result.detail().rules())
        .distinct()
        .flatMap(rules -> rules.works().stream())
        .filter(work -> !work.shared())
        .forEach(work -> works.put(work.id(), work));
    details.stream()
        .flatMap(result -> result.detail().loads().characteristic().stream())
        .flatMap(loads -> loads.factors().values().stream())
        .map(action -> action.described().rules().guide())
        .forEach(work -> works.putIfAbsent(work.id(), work));
    return List.copyOf(works.values());
  }

  /** What a work leaves unchecked in these details. */
  public List<Text> notChecked(Guide work) {
    return work.notChecked(
        details.stream()
            .map(result -> result.detail().rules().kind().id())
            .collect(Collectors.toSet()));
  }

  /** The warning that the rules are not the shipped ones, if they are not. */
  public Optional<Text> changedRules() {
    return changesIn(book);
  }

  /** The same warning, before anything has run. */
  public static Optional<Text> changesIn(Rulebook book) {
    Stream<Text> lost =
        Stream.ofNullable(book.folder().files().get(Origin.CONFLICTS))
            .map(file -> Text.of("result.conflicts", file.name()));
    List<Text> said = Stream.concat(lost, edits(book).stream()).toList();
    return said.isEmpty() ? Optional.empty() : Optional.of(Text.join(" ", said));
  }

  private static Optional<Text> edits(Rulebook book) {
    if (book.isOutdated()) {
      List<String> own =
          Bundled.changesBetween(Origin.of(book.folder()).orElseThrow(), book.folder());
      return Optional.of(
          own.isEmpty()
              ? Text.of("result.outdated")
              : Text.join(
                  " ",
                  List.of(
                      Text.of("result.outdated"), Text.of("result.changedRules", listed(own)))));
    }
    return book.changes().isEmpty()
        ? Optional.empty()
        : Optional.of(Text.of("result.changedRules", listed(book.changes())));
  }

  // A folder with many changed files, such as a family's, is named once.
  private static String listed(List<String> paths) {
    return paths.stream()
        .collect(
            Collectors.groupingBy(
                path -> path.replaceFirst("[^/]*$", ""), LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            folder ->
                folder.getValue().size() > NAMED
                    ? folder.getKey() + "*"
                    : String.join(", ", folder.getValue()))
        .collect(Collectors.joining(", "));
  }
}
