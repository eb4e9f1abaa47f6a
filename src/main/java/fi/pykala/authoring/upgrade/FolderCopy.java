package fi.pykala.authoring.upgrade;

import fi.pykala.base.files.FolderSwap;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.Origin;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Makes a firm's own copy of the rules. */
public final class FolderCopy {
  private FolderCopy() {}

  /** The shipped rules, with the origin that later tells a firm's edits from them. */
  public static RuleFolder shipped() {
    RuleFolder rules = Bundled.rules();
    return rules.with(Map.of(Origin.PATH, Origin.pack(rules)));
  }

  /** Writes rules into a folder that has none, and says how many files they are. */
  public static int write(RuleFolder rules, Path target) {
    List<String> parts = List.of(RuleFolder.TABLES, RuleFolder.RULES);
    if (parts.stream().anyMatch(part -> Files.exists(target.resolve(part)))) {
      throw new Refusal(Place.of(target.toString()), "init.exists");
    }
    Map<String, Source> files = rules.files();
    // A folder that exists may hold other things, so only its two children are put in place.
    for (String prefix :
        Files.exists(target) ? parts.stream().map(part -> part + "/").toList() : List.of("")) {
      FolderSwap.write(
          target.resolve(prefix),
          files.entrySet().stream()
              .filter(file -> file.getKey().startsWith(prefix))
              .collect(
                  Collectors.toMap(
                      file -> file.getKey().substring(prefix.length()),
                      file -> file.getValue().bytes())));
    }
    return files.size();
  }
}
