package fi.pykala.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import fi.pykala.facts.Detail;
import fi.pykala.saving.AtomicFile;
import fi.pykala.text.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.CRC32;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;

/**
 * Keeps compiled rules in the user's cache folder. A file is named for what it was compiled from
 * and starts with a checksum of that name and its content. One that is damaged, or cannot be
 * written, is done without.
 */
final class RuleCache {
  private static final int KEPT = 200;
  private static final String ENDING = ".rules";
  private static final AtomicReference<CompletableFuture<Map<Path, KieBase>>> GUESSED =
      new AtomicReference<>(CompletableFuture.completedFuture(Map.of()));
  private final Path folder;

  RuleCache(Path folder) {
    this.folder = folder;
  }

  /** The cache in the folder that PYKALA_CACHE names, or else in the platform's usual one. */
  static Optional<RuleCache> ofUser() {
    try {
      return Optional.of(new RuleCache(usersFolder()));
    } catch (InvalidPathException unspellable) {
      return Optional.empty();
    }
  }

  private static Path usersFolder() {
    for (String variable : List.of("PYKALA_CACHE", "XDG_CACHE_HOME", "LOCALAPPDATA", "HOME")) {
      String value = System.getenv(variable);
      if (value != null && !value.isEmpty()) {
        return variable.equals("PYKALA_CACHE")
            ? Path.of(value)
            : Path.of(value, variable.equals("HOME") ? ".cache" : "", "pykala");
      }
    }
    return Path.of(System.getProperty("user.home", "."), ".cache", "pykala");
  }

  /**
   * Starts loading the rules that were used last. They are taken only if they turn out to be the
   * ones needed.
   */
  void guess() {
    GUESSED.set(
        CompletableFuture.supplyAsync(
            () -> {
              Map<Path, KieBase> guessed = new HashMap<>();
              newestFirst().stream()
                  .findFirst()
                  .ifPresent(file -> read(file).ifPresent(base -> guessed.put(file, base)));
              return guessed;
            }));
  }

  /** The compiled rules of a source, from the cache or into it. */
  KieBase rules(String name, DroolsSource source) {
    Path file = folder.resolve(name + "-" + source.key() + ENDING);
    Optional<KieBase> known =
        Optional.ofNullable(
                GUESSED.getAndSet(CompletableFuture.completedFuture(Map.of())).join().get(file))
            .or(() -> read(file));
    if (known.isPresent()) {
      file.toFile().setLastModified(System.currentTimeMillis());
      return known.get();
    }
    List<KiePackage> packages = RuleCompiler.compile(source);
    write(file, packages);
    return RuleCompiler.assemble(packages);
  }

  private static Optional<KieBase> read(Path file) {
    try {
      ByteBuffer stored = ByteBuffer.wrap(Files.readAllBytes(file));
      long checksum = stored.getLong();
      byte[] content = new byte[stored.remaining()];
      stored.get(content);
      if (checksum != checksum(file, content)) {
        return Optional.empty();
      }
      try (ObjectInputStream in =
          new DroolsObjectInputStream(
              new ByteArrayInputStream(content), Detail.class.getClassLoader())) {
        return Optional.of(RuleCompiler.assemble(List.of((KiePackage[]) in.readObject())));
      }
    } catch (IOException | ClassNotFoundException | RuntimeException missingOrDamaged) {
      return Optional.empty();
    }
  }

  private boolean write(Path file, List<KiePackage> packages) {
    try {
      Files.createDirectories(folder);
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      try (DroolsObjectOutputStream out = new DroolsObjectOutputStream(content)) {
        out.writeObject(packages.toArray(KiePackage[]::new));
      }
      AtomicFile.write(
          file,
          out -> {
            out.write(
                ByteBuffer.allocate(Long.BYTES)
                    .putLong(checksum(file, content.toByteArray()))
                    .array());
            content.writeTo(out);
          });
      for (Path old : newestFirst().stream().skip(KEPT).toList()) {
        Files.deleteIfExists(old);
      }
      return true;
    } catch (IOException | Refusal unwritable) {
      return false;
    }
  }

  private List<Path> newestFirst() {
    Map<Path, Long> ages = new HashMap<>();
    for (String name : requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (name.endsWith(ENDING)) {
        ages.put(folder.resolve(name), -folder.resolve(name).toFile().lastModified());
      }
    }
    return ages.keySet().stream().sorted(Comparator.comparing(ages::get)).toList();
  }

  private static long checksum(Path file, byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(file.toFile().getName().getBytes(UTF_8));
    crc.update(content);
    return crc.getValue();
  }
}
