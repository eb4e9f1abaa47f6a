package fi.pykala.rulebook.read;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.model.Demands;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Brings the files of one guide from the format that they were written in to the present one, in
 * memory.
 */
public final class Migration {
  private static final int PRESENT = 3;

  /** For files that are in the present format. */
  public static final Migration NONE = new Migration(PRESENT);

  /** The mappings in which releases up to format 2 passed over a key that they did not know. */
  private static final Pattern UNREAD =
      Pattern.compile(
          "(edition|sources|readings|errata|not_checked|title|signs|form|compare|curve|size|symbols|columns|checks|notes)\\b.*"
              + "|clauses\\..*\\.name|(fields|loads)\\..*\\.choices\\..*");

  private final int format;

  /**
   * A DRL file in the present language.
   *
   * @param text its rules
   * @param lines for each line of the text, the line that it came from
   */
  public record Rules(String text, List<Integer> lines) {
    /** The line that a line of the text came from. */
    public int written(int line) {
      return lines.get(Math.max(1, Math.min(line, lines.size())) - 1);
    }
  }

  private Migration(int format) {
    this.format = format;
  }

  /** The migration that a guide.yaml asks for, or a refusal of its format. */
  public static Migration of(Node guide) {
    Node format = guide.need("format");
    if (IntStream.rangeClosed(1, PRESENT).noneMatch(known -> known == format.number())) {
      throw new Refusal(format.place(), "format.unknown", format.text(), "1–" + PRESENT);
    }
    return of((int) format.number());
  }

  /** The migration from a format that is known to exist. */
  public static Migration of(int format) {
    return new Migration(format);
  }

  /** What the guide can be held to. */
  public Demands demands() {
    return new Demands(format > 2, format > 1, format > 1, format > 2, format > 2);
  }

  /**
   * Whether an unknown key in this mapping is only for lint to tell, since the folder opened
   * before.
   */
  public boolean wasUnread(Place mapping) {
    return format < PRESENT && UNREAD.matcher(mapping.key()).matches();
  }

  /**
   * A guide.yaml in the present format. Up to format 2, "uses" listed every clause, and marked some
   * as unused.
   */
  public Node guide(Node written) {
    if (format == PRESENT || !(written.get("uses") instanceof Node.Mapping uses)) {
      return written;
    }
    Map<String, Node> folders = new LinkedHashMap<>();
    uses.entries()
        .forEach(
            (folder, clauses) -> {
              Map<String, Node> taken = new LinkedHashMap<>(clauses.entries());
              taken.values().removeIf(host -> host.text().equals("unused"));
              folders.put(folder, new Node.Mapping(taken, clauses.place()));
            });
    return written.with("uses", new Node.Mapping(folders, uses.place()));
  }

  /**
   * Whether a required key may be missing, for lint to tell. Up to format 2, words were asked for
   * only when they were shown.
   */
  public boolean wasOptional(String key) {
    return format < PRESENT && List.of("title", "edition", "clauses", "en").contains(key);
  }

  /** Whether DRL files are rewritten. */
  public boolean rewritesRules() {
    return format == 1;
  }

  /** A DRL file, whose comments have been blanked, in the present language. */
  public Rules rules(String file, Place place) {
    return rewritesRules()
        ? FormatOne.rules(file, place)
        : new Rules(
            file, IntStream.rangeClosed(1, (int) file.lines().count() + 1).boxed().toList());
  }

  /** The code of a table's column in the present language, whatever its format. */
  public static String column(String code) {
    return FormatOne.condition(code);
  }

  /**
   * The resource that has the shipped rules that a copy in this format was made from, if such
   * copies did not keep it themselves.
   */
  public Optional<String> origin() {
    return format == 1 ? Optional.of("format-1.zip") : Optional.empty();
  }
}
