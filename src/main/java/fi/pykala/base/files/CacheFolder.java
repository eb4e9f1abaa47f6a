package fi.pykala.base.files;

import static java.util.Objects.requireNonNullElse;

import fi.pykala.base.text.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/**
 * Keeps what took long to make. A file is named for what it was made from, and starts with a
 * checksum of that name and its content. One that is damaged, or cannot be written, is done
 * without.
 */
public record CacheFolder(Path folder) {
  private static final int KEPT = 200;

  /** The folder that PYKALA_CACHE names, or else the platform's usual one. */
  public static Optional<CacheFolder> ofUser() {
    try {
      return Optional.of(new CacheFolder(usersFolder()));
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

  /** A file's content, if it is whole. */
  public Optional<byte[]> read(String name) {
    try {
      byte[] stored = Files.readAllBytes(folder.resolve(name));
      if (stored.length < Long.BYTES) {
        return Optional.empty();
      }
      byte[] content = Arrays.copyOfRange(stored, Long.BYTES, stored.length);
      return ByteBuffer.wrap(stored).getLong() == checksum(name, content)
          ? Optional.of(content)
          : Optional.empty();
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  /**
   * The value that is kept under a name, or else a new one, which is kept from now on. It is made
   * of our own records and the standard collections.
   */
  public <T> T value(String name, Class<T> type, Supplier<T> maker) {
    return read(name)
        .flatMap(bytes -> revived(bytes, type))
        .orElseGet(() -> kept(name, maker.get()));
  }

  private static <T> Optional<T> revived(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      in.setObjectInputFilter(
          ObjectInputFilter.Config.createFilter("fi.pykala.**;java.lang.*;java.util.*;!*"));
      return Optional.of(type.cast(in.readObject()));
    } catch (IOException | ClassNotFoundException | ClassCastException foreign) {
      return Optional.empty();
    }
  }

  private <T> T kept(String name, T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    write(name, bytes.toByteArray());
    return value;
  }

  /** Marks a file as the newest. */
  public void touch(String name) {
    folder.resolve(name).toFile().setLastModified(System.currentTimeMillis());
  }

  /** Writes a file, and drops the oldest ones of its ending. Says whether it could. */
  public boolean write(String name, byte[] content) {
    try {
      Files.createDirectories(folder);
      AtomicFile.write(
          folder.resolve(name),
          out -> {
            out.write(ByteBuffer.allocate(Long.BYTES).putLong(checksum(name, content)).array());
            out.write(content);
          });
      for (String old :
          newestFirst(name.substring(name.lastIndexOf('.'))).stream().skip(KEPT).toList()) {
        Files.deleteIfExists(folder.resolve(old));
      }
      return true;
    } catch (IOException | Refusal unwritable) {
      return false;
    }
  }

  /** The names of the files with an ending. */
  public List<String> newestFirst(String ending) {
    Map<String, Long> ages = new HashMap<>();
    for (String name : requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (name.endsWith(ending)) {
        ages.put(name, -folder.resolve(name).toFile().lastModified());
      }
    }
    return ages.keySet().stream().sorted(Comparator.comparing(ages::get)).toList();
  }

  private static long checksum(String name, byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(name.getBytes(StandardCharsets.UTF_8));
    crc.update(content);
    return crc.getValue();
  }
}
