package fi.pykala.authoring.witness;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.input.CaseWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a search found of a change, and how much it tried.
 *
 * @param witnesses those toward less safety first, and of them the simplest
 * @param kinder the checks that became kinder
 * @param reach how far it came with each changed rule, row and setting
 * @param tried how many details it tried under both folders
 * @param valid how many of them either folder gave a verdict
 * @param seed where its random numbers started
 */
public record Evidence(
    List<Witness> witnesses,
    List<Kinder> kinder,
    Map<String, Reach> reach,
    int tried,
    int valid,
    long seed) {
  /** The evidence of several searches together. */
  static Evidence of(List<Evidence> parts, long seed) {
    Map<String, Reach> reach = new LinkedHashMap<>();
    parts.forEach(
        part -> part.reach.forEach((name, own) -> reach.merge(name, own, Reach::further)));
    return new Evidence(
        parts.stream()
            .flatMap(part -> part.witnesses.stream())
            .sorted(
                Comparator.comparing((Witness each) -> !each.isLessSafe())
                    .thenComparingInt(Witness::bulk))
            .toList(),
        parts.stream().flatMap(part -> part.kinder.stream()).toList(),
        reach,
        parts.stream().mapToInt(Evidence::tried).sum(),
        parts.stream().mapToInt(Evidence::valid).sum(),
        seed);
  }

  /** The witnesses toward less safety, or the others. */
  public List<Witness> toward(boolean lessSafe) {
    return witnesses.stream().filter(each -> each.isLessSafe() == lessSafe).toList();
  }

  /** The changes that no valid detail reached. */
  public List<String> missed() {
    return reach.keySet().stream().filter(name -> reach.get(name) == Reach.MISSED).toList();
  }

  /** Whether the new rules were seen to accept more, or could not be seen at all. */
  public boolean mayBeLessSafe() {
    return !toward(true).isEmpty() || !kinder.isEmpty() || !missed().isEmpty();
  }

  /** How much was tried and reached, in a sentence or two. */
  public Text summary() {
    if (reach.isEmpty()) {
      return Text.of("witness.nothing");
    }
    Text effort =
        Text.of(
            "witness.tried",
            tried,
            valid,
            Long.toString(seed),
            reach.size() - missed().size(),
            reach.size());
    return toward(true).isEmpty()
        ? Text.join(" ", List.of(Text.of("witness.none"), effort))
        : effort;
  }

  /** The witnesses as a case file. */
  public Node caseFile(Lang lang) {
    return CaseWriter.file(
        Map.of(),
        IntStream.range(0, witnesses.size())
            .mapToObj(i -> witnesses.get(i).test("W" + (i + 1), lang))
            .toList());
  }
}
