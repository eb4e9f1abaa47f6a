package fi.pykala.authoring.upgrade;

import fi.pykala.base.files.FolderLock;
import fi.pykala.base.files.FolderSwap;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.Origin;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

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
    Map<String, byte[]> files = new TreeMap<>();
    rules.files().forEach((path, file) -> files.put(path, file.bytes()));
    if (!Files.exists(target)) {
      FolderSwap.create(target, files);
      return files.size();
    }
    // A folder that exists may hold other things, so only its two children are put in place.
    FolderSwap swap = new FolderSwap(target, RuleFolder.PARTS);
    FolderLock.holding(
        target,
        () -> {
          if (RuleFolder.PARTS.stream().anyMatch(part -> Files.exists(swap.current(part)))) {
            throw new Refusal(Place.of(target.toString()), "init.exists");
          }
          swap.write(files, Set.of());
        });
    return files.size();
  }
}
