package fi.pykala.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.facts.Detail;
import fi.pykala.files.AtomicFile;
import fi.pykala.text.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.kie.api.definition.KiePackage;

/**
 * Keeps compiled rules in the user's cache folder. A file is named for what it was compiled from
 * and starts with a checksum of that name and its content. One that is damaged, or cannot be
 * written, is done without.
 */
final class PackageCache {
  private static final int KEPT = 20;
  private static final String ENDING = ".rules";
  private final Path folder;

  PackageCache(Path folder) {
    this.folder = folder;
  }

  /** The folder that PYKALA_CACHE names, or else the platform's usual one. */
  static Optional<Path> usersFolder() {
    try {
      return Optional.of(namedFolder());
    } catch (InvalidPathException unspellable) {
      return Optional.empty();
    }
  }

  private static Path namedFolder() {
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

  /** The compiled rules of a source, from the cache or into it. */
  List<KiePackage> packages(String name, DroolsSource source) {
    String key = source.key();
    Path file = folder.resolve(name + "-" + key + ENDING);
    List<KiePackage> packages = read(file, key);
    if (packages.isEmpty()) {
      packages = RuleCompiler.compile(source);
      write(file, name, key, packages);
    }
    return packages;
  }

  private static List<KiePackage> read(Path file, String key) {
    try {
      ByteBuffer stored = ByteBuffer.wrap(Files.readAllBytes(file));
      long checksum = stored.getLong();
      byte[] content = new byte[stored.remaining()];
      stored.get(content);
      if (checksum != checksum(key, content)) {
        return List.of();
      }
      try (ObjectInputStream in =
          new DroolsObjectInputStream(
              new ByteArrayInputStream(content), Detail.class.getClassLoader())) {
        return List.of((KiePackage[]) in.readObject());
      }
    } catch (IOException | ClassNotFoundException | RuntimeException missingOrDamaged) {
      return List.of();
    }
  }

  private boolean write(Path file, String name, String key, List<KiePackage> packages) {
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
                    .putLong(checksum(key, content.toByteArray()))
                    .array());
            content.writeTo(out);
          });
      prune(name);
      return true;
    } catch (IOException | UncheckedIOException | Refusal unwritable) {
      return false;
    }
  }

  private void prune(String name) throws IOException {
    Map<Path, Long> ages = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(
              file ->
                  file.toFile().getName().startsWith(name + "-")
                      && file.toString().endsWith(ENDING))
          .forEach(file -> ages.put(file, -file.toFile().lastModified()));
    }
    for (Path old :
        ages.keySet().stream().sorted(Comparator.comparing(ages::get)).skip(KEPT).toList()) {
      Files.deleteIfExists(old);
    }
  }

  private static long checksum(String key, byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(key.getBytes(UTF_8));
    crc.update(content);
    return crc.getValue();
  }
}
