package fi.pykala.authoring.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fi.pykala.authoring.diff.Revisions;
import fi.pykala.authoring.lint.Lint;
import fi.pykala.authoring.workbook.TableEdit;
import fi.pykala.base.files.Digest;
import fi.pykala.base.files.FolderSwap;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.FirmTables;
import fi.pykala.rulebook.Origin;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.Migration;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A firm's edits, merged onto the rules that are shipped now. Where both have changed the same
 * thing, the shipped one stands.
 */
public final class Upgrade {
  private final Versions<RuleFolder> folders;
  private final Map<String, byte[]> files = new TreeMap<>();
  private final Outcome outcome = new Outcome(new ArrayList<>(), new ArrayList<>());

  /**
   * The upgrade of a folder on disk, unless it has every correction. Its origin is the one that it
   * keeps, or a folder or revision.
   */
  public static Optional<Upgrade> of(Path folder, @Nullable String from) {
    RuleFolder own = RuleFolder.read(folder);
    // The folder's own origin is the later one, once it has been upgraded.
    if (own.files().containsKey(Origin.PATH)
        && Bundled.changesBetween(Origin.of(own).orElseThrow(), Bundled.working()).isEmpty()) {
      return Optional.empty();
    }
    RuleFolder base =
        from != null
            ? Revisions.resolve(from, List.of(folder, Path.of("")))
            : Origin.of(own)
                .orElseThrow(() -> new Refusal(Place.of(folder.toString()), "upgrade.noOrigin"));
    return Bundled.changesBetween(base, Bundled.working()).isEmpty()
        ? Optional.empty()
        : Optional.of(new Upgrade(base, own, Bundled.rules()));
  }

  /** Merges in memory, or refuses if the result would not run. */
  public Upgrade(RuleFolder base, RuleFolder own, RuleFolder shipped) {
    folders = new Versions<>(base, own, shipped);
    shipped.files().forEach((path, file) -> files.put(path, file.bytes()));
    Set<String> merged = new HashSet<>(Set.of(Origin.PATH, Origin.CONFLICTS));
    keepFirmTables(merged);
    Versions<Rulebook> books = folders.map(Rulebook::new);
    for (Guide guide : books.own().guides()) {
      if (base.files().containsKey(RuleFolder.RULES + "/" + guide.id() + "/guide.yaml")) {
        RuleMerge.files(folders, guide.id(), Migration.of(guide.format()), outcome)
            .forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
        Stream.of(base, own)
            .forEach(
                folder ->
                    folder
                        .in(RuleFolder.RULES + "/" + guide.id(), ".drl")
                        .forEach(file -> merged.add(folder.pathOf(file.place()))));
        books.own().tables(guide).forEach(table -> merged.addAll(table(books, guide, table)));
      }
    }
    Stream.of(own, base)
        .flatMap(folder -> folder.files().keySet().stream())
        .distinct()
        .filter(path -> !merged.contains(path))
        .forEach(this::file);
    files.put(Origin.PATH, Origin.pack(shipped));
    listConflicts();
    List<Problem> fatal = Lint.of(new Checker(result())).fatal();
    if (!fatal.isEmpty()) {
      throw new Refusal(
          fatal.stream()
              .map(
                  problem ->
                      new Problem(problem.place(), Text.of("upgrade.broken", problem.cause())))
              .toList());
    }
  }

  // We ship them empty, so the firm's are never in conflict.
  private void keepFirmTables(Set<String> merged) {
    folders
        .own()
        .files()
        .forEach(
            (path, file) -> {
              if (FirmTables.isAt(path)) {
                String shipped = path.replaceFirst("xlsx$", "csv");
                files.remove(shipped);
                files.put(path, file.bytes());
                merged.addAll(List.of(path, shipped));
              }
            });
  }

  // Every run warns of this file, until the firm has made its edits again and deleted it.
  private void listConflicts() {
    Source earlier = folders.own().files().get(Origin.CONFLICTS);
    String text =
        (earlier == null ? "" : earlier.text())
            + outcome.conflicts().stream()
                .map(conflict -> conflict.in(Lang.EN) + "\n")
                .collect(Collectors.joining());
    if (!text.isEmpty()) {
      files.put(Origin.CONFLICTS, text.getBytes(UTF_8));
    }
  }

  public Outcome outcome() {
    return outcome;
  }

  /** The merged rules. */
  public RuleFolder result() {
    return new RuleFolder("", files);
  }

  /**
   * Keeps the firm's folder as it is in a new folder inside it, which it returns, and then puts the
   * merged rules in place.
   */
  public Path save(Path folder, String report) {
    Path kept =
        Stream.iterate(1, n -> n + 1)
            .map(n -> folder.resolve("before-upgrade-" + n))
            .filter(path -> !Files.exists(path))
            .findFirst()
            .orElseThrow();
    Map<String, byte[]> old = new TreeMap<>(Map.of("upgrade.txt", report.getBytes(UTF_8)));
    folders.own().files().forEach((path, file) -> old.put(path, file.bytes()));
    FolderSwap.create(kept, old);
    Set<String> removed = new HashSet<>(folders.own().files().keySet());
    removed.removeAll(files.keySet());
    folders.own().write(folder, files, removed);
    return kept;
  }

  // Returns the paths that it has dealt with.
  private List<String> table(Versions<Rulebook> books, Guide guide, Table own) {
    Versions<Optional<ClauseView.Tabled>> found =
        books.map(
            book ->
                book.guides().stream()
                    .filter(each -> each.id().equals(guide.id()))
                    .flatMap(
                        each ->
                            book.tables(each).stream()
                                .filter(table -> table.id().equals(own.id()))
                                .map(table -> new ClauseView.Tabled(each, table)))
                    .findFirst());
    if (found.base().isEmpty() || found.shipped().isEmpty()) {
      return List.of();
    }
    String stem = RuleFolder.TABLES + "/" + guide.id() + "/" + own.id() + ".drl.";
    List<Table.Line> rows =
        TableMerge.rows(found.map(tabled -> tabled.orElseThrow().table()), outcome);
    String path = stem + (folders.own().files().containsKey(stem + "xlsx") ? "xlsx" : "csv");
    Source file =
        requireNonNull(
            (path.endsWith("xlsx") ? folders.own() : folders.shipped()).files().get(path));
    files.remove(stem + "csv");
    files.put(path, TableEdit.rewritten(file, found.shipped().get(), rows));
    return List.of(stem + "csv", stem + "xlsx");
  }

  private void file(String path) {
    Versions<Optional<Source>> found =
        folders.map(folder -> Optional.ofNullable(folder.files().get(path)));
    Versions<String> contents =
        found.map(
            file ->
                file.map(
                        source ->
                            source.isZip()
                                ? Digest.of(List.of(source.bytes()))
                                : "\n" + RuleFolder.textOf(source))
                    .orElse(""));
    Place place = found.own().map(Source::place).orElse(Place.of(path));
    if (!contents.isEdited() || contents.own().equals(contents.shipped())) {
      return;
    }
    if (!contents.conflicts()) {
      found.own().ifPresentOrElse(file -> files.put(path, file.bytes()), () -> files.remove(path));
      outcome.keep(place, Text.of(found.own().isEmpty() ? "upgrade.removal" : "upgrade.edits"));
    } else if (Stream.of(found.base(), found.own(), found.shipped())
        .allMatch(file -> file.isPresent() && !file.get().isZip())) {
      files.put(path, LineMerge.text(found.map(Optional::orElseThrow), outcome));
    } else {
      outcome.conflict(place, "upgrade.file");
    }
  }
}
