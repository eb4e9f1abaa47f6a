package fi.pykala.design.revision;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the verdicts of a JSON result. Its load cases are passed over, so it may be of any size.
 */
final class EarlierJson {
  private static final JsonMapper MAPPER =
      JsonMapper.builder().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).build();

  /**
   * A result starts with its format and its verdict, and a case file has no verdict before its
   * details.
   */
  private static final Pattern START =
      Pattern.compile("(?s)\\s*\\{(?:(?!\"details\").)*?\"verdict\"\\s*:");

  private static final int SNIFFED = 400;

  private record Result(@Nullable String revision, @Nullable List<Detail> details) {}

  private record Detail(
      @Nullable String id,
      @Nullable String verdict,
      @Nullable Double utilisation,
      @Nullable Double required,
      @Nullable Map<String, String> inputs) {}

  private EarlierJson() {}

  /** A file's verdicts, if it is a result. */
  static Optional<Earlier> read(Path file) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return read(file.toString(), in);
    } catch (IOException e) {
      throw new Refusal(Place.of(file.toString()), "file.unreadable", Source.reason(e));
    }
  }

  static Optional<Earlier> read(Source file) {
    try {
      return read(file.name(), new ByteArrayInputStream(file.bytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<Earlier> read(String name, InputStream in) throws IOException {
    in.mark(SNIFFED);
    // PowerShell writes what it redirects as UTF-16.
    String start =
        new String(in.readNBytes(SNIFFED), StandardCharsets.ISO_8859_1)
            .replaceAll("[^\\x01-\\x7f]", "");
    in.reset();
    if (!START.matcher(start).lookingAt()) {
      return Optional.empty();
    }
    Place place = Place.of(name);
    Result result;
    try {
      result = MAPPER.readValue(in, Result.class);
    } catch (JsonProcessingException e) {
      throw new Refusal(
          place.atLine(e.getLocation() == null ? 0 : e.getLocation().getLineNr()), "since.damaged");
    }
    Map<String, Earlier.Outcome> details = new LinkedHashMap<>();
    for (Detail detail : requireNonNullElse(result.details(), List.<Detail>of())) {
      if (detail == null || detail.id() == null || detail.verdict() == null) {
        throw new Refusal(place, "since.damaged");
      }
      details.put(
          detail.id(),
          new Earlier.Outcome(
              Earlier.statusOf(detail.verdict(), place),
              requireNonNullElse(detail.utilisation(), Double.NaN),
              requireNonNullElse(detail.required(), Double.NaN),
              requireNonNullElse(detail.inputs(), Map.of())));
    }
    if (details.isEmpty()) {
      throw new Refusal(place, "since.damaged");
    }
    return Optional.of(
        new Earlier(
            name.replaceFirst("(?s).*[/\\\\]", ""),
            requireNonNullElse(result.revision(), ""),
            details,
            List.of()));
  }
}
