package fi.pykala.authoring.manual;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The manuals that the user gave, and which guide each is the text of. */
public record Manuals(List<Manual> texts) {
  private static final int LEAST_MENTIONS = 3;
  private static final int PIECE = 12;

  /** A clause in one manual's words. It has no lines if the clause was not found there. */
  public record Passage(Text title, List<String> lines) {
    /** The manual's equations of a number, where its text has them as TeX. */
    public List<String> equations(String number) {
      return lines.stream()
          .filter(
              line ->
                  !number.isEmpty()
                      && line.startsWith("$$")
                      && line.matches(".*\\(" + Pattern.quote(number) + "\\)\\W*\\$\\$"))
          .toList();
    }
  }

  /** Reads them. */
  public static Manuals read(List<Path> files) {
    return new Manuals(
        files.stream().map(file -> Manual.read(Source.read(file, Limit.FILE_BYTES))).toList());
  }

  /** What each manual of the clause's guide says, or else why there is nothing to show. */
  public List<Passage> of(ClauseView view) {
    return texts.isEmpty()
        ? List.of()
        : view.hosts().stream().flatMap(host -> own(host).stream()).toList();
  }

  private List<Passage> own(ClauseView view) {
    Guide.Finder spec = view.guide().manual();
    String clause = view.name();
    List<Manual> own =
        texts.stream()
            .filter(
                manual -> knownBy(manual, view.book()).filter(spec.knownBy()::equals).isPresent())
            .toList();
    if (own.isEmpty()) {
      return List.of(
          new Passage(Text.of("manual.notGiven", clause, view.guide().title()), List.of()));
    }
    Map<String, String> sections = spec.sections();
    String heading =
        sections.isEmpty()
            ? view.clause().number()
            : sections.getOrDefault(view.clause().number(), "");
    return own.stream()
        .map(
            manual -> {
              List<String> lines =
                  heading.isEmpty()
                      ? List.<String>of()
                      : heading.matches("[\\d.]+")
                          ? manual.numbered(heading)
                          : manual.titled(heading, List.copyOf(sections.values()));
              return new Passage(
                  Text.of(
                      lines.isEmpty() ? "manual.notFound" : "manual.says", clause, manual.name()),
                  joined(lines));
            })
        .toList();
  }

  // The guide's word that a text uses most tells whose manual it is. Clause numbers alone would
  // match any manual.
  private static Optional<String> knownBy(Manual manual, Rulebook book) {
    return book.guides().stream()
        .map(guide -> guide.manual().knownBy())
        .distinct()
        .filter(word -> !word.isEmpty() && manual.count(word) >= LEAST_MENTIONS)
        .max(Comparator.comparingLong(manual::count));
  }

  // Text taken from a PDF has each piece of a formula on a line of its own.
  private static List<String> joined(List<String> lines) {
    List<String> joined = new ArrayList<>();
    boolean inPieces = false;
    for (String line : lines.stream().filter(each -> !each.isBlank()).toList()) {
      boolean piece = line.length() <= PIECE && !line.matches("[|$#].*|.*\\p{Ll}{4}.*");
      joined.add(piece && inPieces ? joined.remove(joined.size() - 1) + " " + line.strip() : line);
      inPieces = piece;
    }
    return joined;
  }
}
