package fi.pykala.authoring.upgrade;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.read.Migration;
import fi.pykala.rulebook.read.RuleFolder;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Merges one guide's DRL files rule by rule. A rule is known by its name, whichever file it is in.
 */
final class RuleMerge {
  private static final Pattern RULE =
      Pattern.compile("(?ms)^[ \\t]*+rule\\s++\"([^\"\\n]*+)\".*?^[ \\t]*+end\\b");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"\\n]*+\"");
  private static final Pattern COMMENT =
      Pattern.compile("(?s)(\"[^\"\\n]*+\")|//[^\\n]*+|/\\*.*?\\*/");
  private static final Written NONE = new Written("", Place.of(""), "");

  /** A rule's text, and the file that it stands in. */
  private record Written(String path, Place place, String text) {
    String essence() {
      return bare(text).replaceAll("\\s+", "");
    }
  }

  private RuleMerge() {}

  /** The shipped DRL files of a guide with the firm's edits, by their paths. */
  static Map<String, String> files(
      Versions<RuleFolder> folders, String guide, Migration migration, Outcome outcome) {
    String folder = RuleFolder.RULES + "/" + guide;
    Versions<Map<String, Written>> all = folders.map(each -> rulesOf(each, folder));
    Map<String, String> files = new TreeMap<>();
    folders
        .shipped()
        .in(folder, ".drl")
        .forEach(
            file -> files.put(folders.shipped().pathOf(file.place()), RuleFolder.textOf(file)));
    for (String name :
        Stream.of(all.own(), all.base())
            .flatMap(rules -> rules.keySet().stream())
            .distinct()
            .toList()) {
      Versions<Written> rule = all.map(rules -> rules.getOrDefault(name, NONE));
      Versions<String> essence = rule.map(Written::essence);
      if (!essence.isEdited() || essence.own().equals(essence.shipped())) {
        continue;
      }
      Place place = rule.own().equals(NONE) ? Place.of(rule.base().path()) : rule.own().place();
      Optional<String> merged =
          essence.conflicts()
              ? withOwnFormulas(rule)
              : Optional.of(
                  migration.rewritesRules() && !rule.own().equals(NONE)
                      ? migration.rules(bare(rule.own().text()), place).text().strip()
                      : rule.own().text());
      if (merged.isEmpty()) {
        outcome.conflict(
            place, rule.shipped().equals(NONE) ? "upgrade.ruleGone" : "upgrade.rule", name);
      } else if (rule.shipped().equals(NONE)) {
        files.put(
            rule.own().path(),
            files.getOrDefault(rule.own().path(), "package pykala;\n")
                + "\n"
                + merged.get()
                + "\n");
        outcome.keep(place, name);
      } else {
        files.computeIfPresent(
            rule.shipped().path(),
            (path, text) -> text.replace(rule.shipped().text(), merged.get()));
        outcome.keep(place, merged.get().isEmpty() ? Text.of("upgrade.ruleRemoved", name) : name);
      }
    }
    keepComments(folders, folder, all.shipped(), files, outcome);
    return files;
  }

  // A comment of the firm's goes above the rule that it was in or before, or else ends its file.
  private static void keepComments(
      Versions<RuleFolder> folders,
      String folder,
      Map<String, Written> shipped,
      Map<String, String> files,
      Outcome outcome) {
    String ours =
        folders.base().in(folder, ".drl").stream()
            .map(RuleFolder::textOf)
            .collect(Collectors.joining());
    for (Source file : folders.own().in(folder, ".drl")) {
      String text = RuleFolder.textOf(file);
      List<MatchResult> rules = RULE.matcher(bare(text)).results().toList();
      String before = String.join("", files.values());
      for (MatchResult comment :
          COMMENT.matcher(text).results().filter(found -> found.group(1) == null).toList()) {
        if (ours.contains(comment.group()) || before.contains(comment.group())) {
          continue;
        }
        String name =
            rules.stream()
                .filter(rule -> rule.end() > comment.start())
                .findFirst()
                .map(rule -> rule.group(1))
                .orElse("");
        String path =
            shipped.containsKey(name)
                ? requireNonNull(shipped.get(name)).path()
                : folders.own().pathOf(file.place());
        String merged = files.getOrDefault(path, "package pykala;\n");
        int at = merged.indexOf("rule \"" + name + '"');
        at = at < 0 ? merged.length() : at;
        files.put(path, merged.substring(0, at) + comment.group() + "\n" + merged.substring(at));
        outcome.keep(file.place(), Text.of("upgrade.comments"));
      }
    }
  }

  // Both have changed the rule. The firm's edit still carries over if it is only in formulas that
  // we left as they were.
  private static Optional<String> withOwnFormulas(Versions<Written> rule) {
    Versions<String> frames =
        rule.map(written -> QUOTED.matcher(written.essence()).replaceAll("\"\""));
    Versions<List<String>> quoted =
        rule.map(
            written ->
                QUOTED.matcher(bare(written.text())).results().map(MatchResult::group).toList());
    if (frames.isEdited()) {
      return Optional.empty();
    }
    Map<String, String> edits = new HashMap<>();
    for (int i = 0; i < quoted.base().size(); i++) {
      String was = quoted.base().get(i);
      if (!was.equals(quoted.own().get(i))) {
        if (Collections.frequency(quoted.base(), was) != 1
            || Collections.frequency(quoted.shipped(), was) != 1) {
          return Optional.empty();
        }
        edits.put(was, quoted.own().get(i));
      }
    }
    return Optional.of(
        QUOTED
            .matcher(rule.shipped().text())
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(edits.getOrDefault(found.group(), found.group()))));
  }

  private static Map<String, Written> rulesOf(RuleFolder rules, String folder) {
    Map<String, Written> found = new LinkedHashMap<>();
    for (Source file : rules.in(folder, ".drl")) {
      String text = RuleFolder.textOf(file);
      // Comments are blanked in place, so that a rule inside one is not found and the positions
      // hold.
      String code = bare(text);
      List<MatchResult> matches = RULE.matcher(code).results().toList();
      if (matches.size() != Pattern.compile("\\brule\\s++\"").matcher(code).results().count()) {
        throw new Refusal(file.place(), "upgrade.layout");
      }
      matches.forEach(
          match ->
              found.put(
                  match.group(1),
                  new Written(
                      rules.pathOf(file.place()),
                      file.place()
                          .atLine(
                              (int)
                                      text.substring(0, match.start())
                                          .chars()
                                          .filter(c -> c == '\n')
                                          .count()
                                  + 1),
                      text.substring(match.start(), match.end()))));
    }
    return found;
  }

  private static String bare(String text) {
    return COMMENT
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) != null
                        ? found.group()
                        : found.group().replaceAll("[^\\n]", " ")));
  }
}
