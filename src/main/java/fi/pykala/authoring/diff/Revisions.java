package fi.pykala.authoring.diff;

import fi.pykala.base.files.Limit;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.read.RuleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;

/** Rule folders by name: a folder on disk, or a git revision. */
public final class Revisions {
  private Revisions() {}

  /**
   * The rules that a name means. A revision is looked for in the repository of each of these
   * folders in turn.
   */
  public static RuleFolder resolve(String name, List<Path> folders) {
    if (new java.io.File(name).isDirectory()) {
      return RuleFolder.read(Path.of(name));
    }
    for (Path folder : folders) {
      FileRepositoryBuilder builder =
          new FileRepositoryBuilder().findGitDir(folder.toAbsolutePath().toFile());
      if (builder.getGitDir() == null) {
        continue;
      }
      try (Repository repository = builder.build()) {
        ObjectId tree = repository.resolve(name + "^{tree}");
        Path root =
            repository.isBare() || Files.isRegularFile(folder.resolve(".git"))
                ? folder
                : repository.getWorkTree().toPath();
        String below =
            root.toRealPath().relativize(folder.toRealPath()).toString().replace('\\', '/');
        Map<String, byte[]> files =
            tree == null
                ? Map.of()
                : filesOf(repository, tree, below.isEmpty() ? "" : below + "/", name);
        if (!files.isEmpty()) {
          return new RuleFolder(name + ":", files);
        }
      } catch (IOException | RevisionSyntaxException e) {
        throw new Refusal(Place.of(name), "git.unreadable", String.valueOf(e.getMessage()));
      }
    }
    throw new Refusal(Place.of(name), "git.unknown");
  }

  /**
   * The newest commit that two revisions share, if both are commits of one of these folders'
   * repositories.
   */
  public static Optional<String> mergeBase(String one, String other, List<Path> folders) {
    for (Path folder : folders) {
      FileRepositoryBuilder builder =
          new FileRepositoryBuilder().findGitDir(folder.toAbsolutePath().toFile());
      if (builder.getGitDir() == null) {
        continue;
      }
      try (Repository repository = builder.build();
          RevWalk walk = new RevWalk(repository)) {
        ObjectId first = repository.resolve(one + "^{commit}");
        ObjectId second = repository.resolve(other + "^{commit}");
        if (first != null && second != null) {
          walk.setRevFilter(RevFilter.MERGE_BASE);
          walk.markStart(List.of(walk.parseCommit(first), walk.parseCommit(second)));
          return Optional.ofNullable(walk.next()).map(ObjectId::name);
        }
      } catch (IOException | RevisionSyntaxException notACommit) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static Map<String, byte[]> filesOf(
      Repository repository, ObjectId tree, String prefix, String name) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.addTree(tree);
      walk.setRecursive(true);
      while (walk.next()) {
        String path = walk.getPathString();
        if (path.startsWith(prefix) && RuleFolder.belongs(path.substring(prefix.length()))) {
          ObjectLoader content = repository.open(walk.getObjectId(0));
          Limit.RULE_FILE_BYTES.check(content.getSize(), Place.of(name + ":" + path));
          files.put(path.substring(prefix.length()), content.getBytes());
        }
      }
    }
    return files;
  }
}
