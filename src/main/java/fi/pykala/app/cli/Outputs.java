package fi.pykala.app.cli;

import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.read.RuleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a command makes sure of before it writes a file: its format, and that nothing is lost. */
final class Outputs {
  private static final Set<String> FORMATS =
      Set.of(
          "JSON", "CSV", "TSV", "XLSX", "XLS", "XLSM", "ODS", "HTML", "PDF", "YAML", "MD", "XML",
          "DOC", "DOCX", "ODT", "RTF", "PPTX", "PNG", "JPG", "SVG", "DXF", "DWG", "IFC", "ZIP");
  private static final Map<String, String> ALIASES =
      Map.of("YML", "YAML", "HTM", "HTML", "JPEG", "JPG");

  private Outputs() {}

  /**
   * The format that was asked for, else the one that the file's ending names, else the first. An
   * ending that names some other format is refused.
   */
  static <F extends Enum<F>> F formatOf(@Nullable F asked, @Nullable Path file, F[] known) {
    if (asked != null || file == null) {
      return asked != null ? asked : known[0];
    }
    String typed =
        file.toString().replaceFirst("(?s).*\\.(?=\\w+$)|.*", "").toUpperCase(Locale.ROOT);
    String ending = ALIASES.getOrDefault(typed, typed);
    Optional<F> named = Stream.of(known).filter(format -> format.name().equals(ending)).findFirst();
    if (named.isEmpty() && FORMATS.contains(ending)) {
      throw new Refusal(
          Place.of(file.toString()),
          "cli.ending",
          typed,
          Stream.of(known)
              .map(format -> format.name().toLowerCase(Locale.ROOT))
              .collect(Collectors.joining(", ")));
    }
    return named.orElse(known[0]);
  }

  /** Refuses to replace an input, a file of these rule folders, or a write-protected file. */
  static void refuseReplacing(@Nullable Path file, List<Path> inputs, List<Path> ruleFolders) {
    if (file == null || !Files.isRegularFile(file)) {
      return;
    }
    if (inputs.stream().anyMatch(input -> isSame(file, input))) {
      throw new Refusal(Place.of(file.toString()), "cli.overwrite");
    }
    for (Path folder : ruleFolders) {
      if (RuleFolder.read(folder).files().keySet().stream()
          .anyMatch(path -> isSame(file, folder.resolve(path)))) {
        throw new Refusal(Place.of(file.toString()), "cli.ruleFile");
      }
    }
    AtomicFile.refuseProtected(file);
  }

  static boolean isSame(Path file, Path other) {
    try {
      return Files.exists(other) && Files.isSameFile(file, other);
    } catch (IOException e) {
      throw AtomicFile.unwritable(other, e);
    }
  }
}
