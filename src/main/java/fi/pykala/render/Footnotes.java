package fi.pykala.render;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.result.Note;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Remarks that many rows share, each sort under a letter. The remarks of one rule are of one sort.
 */
public final class Footnotes {
  private static final int WORDINGS = 3;
  private static final int NAMED = 6;
  private static final int LETTERS = 26;

  private final Lang lang;

  /** For each sort, its wordings, each with the rows that have it. */
  private final Map<String, Map<String, Set<String>>> sorts = new LinkedHashMap<>();

  private final Map<String, String> letters = new HashMap<>();

  public Footnotes(Lang lang) {
    this.lang = lang;
  }

  /** A remark that has been put into words, and holds on to nothing else but its rule. */
  public static Text settled(Text remark, Lang lang) {
    return remark instanceof Note note
        ? new Note(Text.plain(note.message().in(lang)), note.rule())
        : Text.plain(remark.in(lang));
  }

  /** What the remarks of one sort have in common. */
  private static String sortOf(Text remark) {
    return remark instanceof Note note && note.rule() != null
        ? note.rule().name()
        : remark.in(Lang.EN).replaceFirst("^\\S+: ", "").replaceAll("[\\d.]+", "");
  }

  /** Notes a row's remarks, and gives their letters. A row may have no name. */
  public SortedSet<String> add(String row, List<Text> remarks) {
    SortedSet<String> own = new TreeSet<>();
    for (Text remark : remarks) {
      String sort = sortOf(remark);
      own.add(letters.computeIfAbsent(sort, unused -> letterOf(letters.size())));
      sorts
          .computeIfAbsent(sort, unused -> new LinkedHashMap<>())
          .computeIfAbsent(TextTable.safe(remark.in(lang)), unused -> new LinkedHashSet<>())
          .add(row);
    }
    return own;
  }

  private static String letterOf(int index) {
    return (index < LETTERS ? "" : letterOf(index / LETTERS - 1)) + (char) ('a' + index % LETTERS);
  }

  /** Each sort after its letter, with its first few wordings. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    sorts.forEach(
        (sort, wordings) -> {
          List<String> said = new ArrayList<>();
          boolean isMany = wordings.size() > WORDINGS;
          wordings.entrySet().stream()
              .limit(isMany ? 1 : WORDINGS)
              .forEach(
                  wording ->
                      said.add(
                          wordings.size() == 1 || wording.getValue().contains("")
                              ? wording.getKey()
                              : named(wording.getValue()) + ": " + wording.getKey()));
          if (isMany) {
            Set<String> others =
                wordings.values().stream()
                    .skip(1)
                    .flatMap(Set::stream)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            said.add(Text.of("text.likewise", named(others)).in(lang).replaceFirst(": $", ""));
          }
          lines.add(letters.get(sort) + ") " + String.join(". ", said) + ".");
        });
    return lines;
  }

  private String named(Set<String> rows) {
    String first = TextTable.safe(rows.stream().limit(NAMED).collect(Collectors.joining(", ")));
    return rows.size() > NAMED
        ? Text.of("text.andMore", first, rows.size() - NAMED).in(lang)
        : first;
  }
}
