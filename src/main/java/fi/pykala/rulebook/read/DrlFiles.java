package fi.pykala.rulebook.read;

import fi.pykala.base.files.CacheFolder;
import fi.pykala.base.files.Digest;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Catalogue;
import fi.pykala.base.text.Problems;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads DRL files. Drools' parser is slow to start, so what it found in each text is kept. */
public final class DrlFiles {
  private static final Pattern COMMENT =
      Pattern.compile("\"[^\"\\n]*+\"|(//[^\\n]*+|/\\*(?s:.*?)\\*/)");
  private static final int REMEMBERED = 2_000;
  private static final Map<String, List<RuleText>> PARSED = new ConcurrentHashMap<>();

  private record Parsed(List<List<RuleText>> files) implements Serializable {}

  private DrlFiles() {}

  /** The text with its comments blanked, and every line and column where it was. */
  public static String withoutComments(String text) {
    return COMMENT
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) == null
                        ? match.group()
                        : match.group().replaceAll("[^\\n]", " ")));
  }

  /** The rules of one folder's files, in the files' order. */
  public static List<List<RuleText>> read(
      String folder, List<Source> files, Migration migration, @Nullable CacheFolder cache) {
    if (files.isEmpty() || cache == null) {
      return parse(files, migration);
    }
    String name =
        folder
            + "-"
            + Digest.of(
                Stream.concat(
                        Stream.of(
                            (Catalogue.build() + migration.rewritesRules())
                                .getBytes(StandardCharsets.UTF_8)),
                        files.stream().map(Source::bytes))
                    .toList())
            + ".parsed";
    return cache.value(name, Parsed.class, () -> new Parsed(parse(files, migration))).files();
  }

  private static List<List<RuleText>> parse(List<Source> files, Migration migration) {
    if (PARSED.size() > REMEMBERED) {
      PARSED.clear();
    }
    Problems problems = new Problems();
    List<List<RuleText>> rules = new ArrayList<>();
    files.forEach(
        file ->
            problems.attempt(
                () ->
                    rules.add(
                        PARSED.computeIfAbsent(
                            migration.rewritesRules() + file.text(),
                            unused -> parse(file, migration)))));
    problems.refuseIfAny();
    return rules;
  }

  private static List<RuleText> parse(Source file, Migration migration) {
    String text =
        withoutComments(file.text().replace("\r\n", "\n").replace('\r', '\n').replace('\0', ' '));
    if (!migration.rewritesRules()) {
      return DrlParsing.rules(text, line -> file.place().atLine(Math.max(1, line)));
    }
    Migration.Rules migrated = migration.rules(text, file.place());
    return DrlParsing.rules(migrated.text(), line -> file.place().atLine(migrated.written(line)))
        .stream()
        .map(
            rule ->
                new RuleText(
                    rule.name(),
                    migrated.written(rule.line()),
                    rule.source(),
                    rule.tags(),
                    rule.patterns().stream()
                        .map(
                            pattern ->
                                new RuleText.PatternText(
                                    pattern.variable(),
                                    pattern.type(),
                                    pattern.constraints(),
                                    migrated.written(pattern.line()),
                                    pattern.gathering()))
                        .toList(),
                    rule.consequence(),
                    migrated.written(rule.consequenceLine())))
        .toList();
  }
}
