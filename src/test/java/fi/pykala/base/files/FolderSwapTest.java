package fi.pykala.base.files;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.base.text.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderSwapTest {
  private static final List<String> PARTS = List.of("a", "b");
  private static final Map<String, byte[]> OLD =
      Map.of("a/one", new byte[] {1}, "b/two", new byte[] {1}, "b/gone", new byte[] {1});
  private static final Map<String, byte[]> NEW =
      Map.of("a/one", new byte[] {2}, "b/two", new byte[] {2});

  @TempDir Path temp;

  /** Nothing catches it, as nothing runs after a kill. */
  private static final class Kill extends Error {
    private static final long serialVersionUID = 1L;
  }

  private static String state(Path root) throws IOException {
    FolderSwap swap = new FolderSwap(root, PARTS);
    return Files.readAllBytes(swap.current("a").resolve("one"))[0]
        + " "
        + Files.readAllBytes(swap.current("b").resolve("two"))[0]
        + " "
        + Files.exists(swap.current("b").resolve("gone"));
  }

  /**
   * Writes the new files, and says how many steps that took. A step may fail, and a later one be
   * killed.
   */
  private static int write(Path root, int failing, int killed, List<String> said) {
    AtomicInteger steps = new AtomicInteger();
    try {
      new FolderSwap(
              root,
              PARTS,
              () -> {
                int step = steps.getAndIncrement();
                if (step == killed) {
                  throw new Kill();
                }
                if (step == failing) {
                  throw new AccessDeniedException("held open");
                }
              })
          .write(NEW, Set.of("b/gone"));
    } catch (Kill | Refusal stopped) {
      said.add(String.valueOf(stopped.getMessage()));
    }
    return steps.get();
  }

  private Path fresh(String name) {
    FolderSwap.create(temp.resolve(name), OLD);
    return temp.resolve(name);
  }

  @Test
  void aKillAtAnyStepLeavesTheOldFolderOrTheNewAndTheNextWriterFinishes() throws IOException {
    int steps = write(fresh("whole"), -1, -1, new ArrayList<>());
    Set<String> seen = new HashSet<>();
    for (int failing = -1; failing < steps; failing++) {
      for (int killed = failing + 1; killed < steps + 4; killed++) {
        Path root = fresh(failing + "-" + killed);
        write(root, failing, killed, new ArrayList<>());
        seen.add(state(root));
        write(root, -1, -1, new ArrayList<>());
        assertThat(state(root)).isEqualTo("2 2 false");
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("a", "b");
      }
    }
    assertThat(seen).containsExactlyInAnyOrder("1 1 true", "2 2 false");
  }

  @Test
  void aFileThatIsHeldOpenLeavesTheFolderAsTheMessageSays() throws IOException {
    int steps = write(fresh("whole"), -1, -1, new ArrayList<>());
    for (int failing = 0; failing < steps; failing++) {
      Path root = fresh("held" + failing);
      List<String> said = new ArrayList<>();
      write(root, failing, -1, said);
      assertThat(state(root)).isEqualTo(said.isEmpty() ? "2 2 false" : "1 1 true");
      assertThat(said).allMatch(message -> message.contains("another program"));
    }
  }
}
