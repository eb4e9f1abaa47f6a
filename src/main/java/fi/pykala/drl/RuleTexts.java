package fi.pykala.drl;

import fi.pykala.files.Packer;
import fi.pykala.files.Unpacker;
import java.util.List;

/** Parsed rules as bytes for the cache. */
final class RuleTexts {
  private RuleTexts() {}

  static byte[] pack(List<List<RuleText>> files) {
    Packer out = new Packer();
    return out.list(files, file -> out.list(file, rule -> put(rule, out))).bytes();
  }

  static List<List<RuleText>> unpack(byte[] packed) {
    Unpacker in = new Unpacker(packed);
    return in.list(() -> in.list(() -> rule(in)));
  }

  private static void put(RuleText rule, Packer out) {
    out.word(rule.name()).number(rule.line()).word(rule.source()).map(rule.tags(), out::word);
    out.list(
        rule.patterns(),
        pattern ->
            out.word(pattern.variable())
                .word(pattern.type())
                .words(pattern.constraints())
                .number(pattern.line())
                .words(pattern.gathering()));
    out.word(rule.consequence()).number(rule.consequenceLine());
  }

  private static RuleText rule(Unpacker in) {
    return new RuleText(
        in.word(),
        in.number(),
        in.word(),
        in.map(in::word),
        in.list(
            () ->
                new RuleText.PatternText(
                    in.word(), in.word(), in.words(), in.number(), in.words())),
        in.word(),
        in.number());
  }
}
