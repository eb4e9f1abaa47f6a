package fi.pykala.authoring.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.authoring.manual.Formula;
import fi.pykala.authoring.manual.Manuals;
import fi.pykala.authoring.manual.Tex;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.render.report.MathMl;
import fi.pykala.render.report.Templates;
import fi.pykala.render.sketch.Markup;
import fi.pykala.rulebook.Rulebook;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.MyersDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** A change of rules as one page. Methods that return markup have escaped everything in it. */
public record ReviewPage(Review review, Lang lang) {
  private static final Pattern LEAF = Pattern.compile("<(mn|mi|mo|mtext)\\b[^>]*+>([^<]*+)</\\1>");
  private static final Pattern WORD = Pattern.compile("&\\w++;|[\\w.$]++|\\S");

  /** Writes the page. */
  public void write(Writer out) {
    Templates.render("review", Map.of("page", this), out);
  }

  /** A message in the page's language. */
  public String say(String key) {
    return Text.of(key).in(lang);
  }

  /** A passage of a manual in pieces, with the rows of some changes marked in its tables. */
  public List<PrintedBlock> blocks(Manuals.Passage passage, List<Change> changes) {
    return PrintedBlock.of(
        passage.lines(),
        number -> changes.stream().filter(cell -> review.numberOf(cell).equals(number)).toList());
  }

  /** The checks that became kinder, with a row of headings first. */
  public List<List<String>> kinder() {
    return headed(EvidenceOutput.KINDER_HEADINGS, EvidenceOutput.kinder(review.evidence(), lang));
  }

  /** The changes that flipped no verdict, with a row of headings first. */
  public List<List<String>> reach() {
    return headed(EvidenceOutput.REACH_HEADINGS, EvidenceOutput.reach(review.evidence(), lang));
  }

  private List<List<String>> headed(List<String> headings, List<List<String>> rows) {
    return rows.isEmpty()
        ? rows
        : Stream.concat(Stream.of(headings.stream().map(this::say).toList()), rows.stream())
            .toList();
  }

  /** A line of a manual, as markup. */
  public String line(String line) {
    return Tex.line(
        line.replaceFirst("^#+ ", ""),
        new MathMl(),
        prose -> Markup.escape(prose).replaceAll("_\\{([^{}]*)}", "<sub>$1</sub>"),
        math ->
            "<math" + (line.startsWith("$$") ? " displaystyle=\"true\">" : ">") + math + "</math>");
  }

  /** A rule's formulas on one side, as markup in which what the other side lacks is marked. */
  public String formulas(Change change, boolean isNew) {
    return marked(
        math(isNew ? review.after() : review.before(), change),
        math(isNew ? review.before() : review.after(), change),
        LEAF,
        leaf -> leaf.replaceFirst("^<\\w+", "$0 class=\"differs\""));
  }

  /** The same for its text. */
  public String source(Change change, boolean isNew) {
    return marked(
        Markup.escape(isNew ? change.after() : change.before()),
        Markup.escape(isNew ? change.before() : change.after()),
        WORD,
        word -> "<span class=\"differs\">" + word + "</span>");
  }

  private String math(Rulebook side, Change change) {
    return Review.rule(side, change).stream()
        .flatMap(rule -> Formula.of(rule).stream())
        .map(
            formula ->
                "<div class=\"math\"><math displaystyle=\"true\">"
                    + formula.in(new MathMl(), lang)
                    + "</math></div>")
        .collect(Collectors.joining());
  }

  private static String marked(
      String own, String other, Pattern token, UnaryOperator<String> mark) {
    BitSet differs = new BitSet();
    for (Edit edit :
        MyersDiff.INSTANCE.diff(
            RawTextComparator.DEFAULT, tokens(own, token), tokens(other, token))) {
      differs.set(edit.getBeginA(), edit.getEndA());
    }
    AtomicInteger index = new AtomicInteger();
    return token
        .matcher(own)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    differs.get(index.getAndIncrement())
                        ? mark.apply(found.group())
                        : found.group()));
  }

  private static RawText tokens(String text, Pattern token) {
    return new RawText(
        token
            .matcher(text)
            .results()
            .map(found -> found.group(found.groupCount()) + "\n")
            .collect(Collectors.joining())
            .getBytes(UTF_8));
  }
}
