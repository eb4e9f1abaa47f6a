package fi.pykala.rulebook;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.read.Descriptions;
import fi.pykala.rulebook.read.Migration;
import fi.pykala.rulebook.read.RuleFolder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * The shipped rules that a firm's copy was made from, which tell its own edits from our
 * corrections.
 */
public final class Origin {
  /** Where a copy keeps them. */
  public static final String PATH = RuleFolder.RULES + "/origin.zip";

  /** Where an upgrade lists the firm's edits that it could not keep. */
  public static final String CONFLICTS = RuleFolder.RULES + "/conflicts.txt";

  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private Origin() {}

  /** A folder's origin. Where a release made copies that kept none, the migration has it. */
  public static Optional<RuleFolder> of(RuleFolder folder) {
    Source kept = folder.files().get(PATH);
    if (kept != null) {
      return Optional.of(unpack(new ByteArrayInputStream(kept.bytes()), kept.place()));
    }
    Descriptions own = new Descriptions(folder);
    return own.guideIds().stream()
        .filter(
            id ->
                Bundled.working().files().containsKey(RuleFolder.RULES + "/" + id + "/guide.yaml"))
        .flatMap(id -> of(own.migrationOf(id)).stream())
        .findFirst();
  }

  /** The shipped rules that a migration has. */
  public static Optional<RuleFolder> of(Migration migration) {
    return migration
        .origin()
        .map(
            name ->
                unpack(requireNonNull(Migration.class.getResourceAsStream(name)), Place.of(name)));
  }

  /** The file to keep in a copy of these rules. */
  public static byte[] pack(RuleFolder folder) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, Source> file : folder.files().entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue().bytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static RuleFolder unpack(InputStream in, Place place) {
    Map<String, byte[]> files = new HashMap<>();
    long size = 0;
    try (ZipInputStream zip = new ZipInputStream(in)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] content = zip.readNBytes((int) Limit.RULE_FILE_BYTES.most() + 1);
        size += content.length;
        Limit.RULE_FILE_BYTES.check(size, place);
        files.put(entry.getName(), content);
      }
    } catch (IOException e) {
      throw new Refusal(place, "file.unreadable", Source.reason(e));
    }
    return new RuleFolder(place.file() + ":", files);
  }
}
