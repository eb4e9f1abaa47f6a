package fi.pykala.design;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.engine.Status;
import fi.pykala.input.AttachedCase;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares a run with the report that its input came from. */
public final class Recheck {
  private static final int NAMED = 10;
  private static final double SAME = 1e-9;

  private Recheck() {}

  /** Whether the rules, and any result, have changed since the report was made. */
  public static List<Text> since(AttachedCase report, RunResult run) {
    String name = report.name();
    String rules = report.rules();
    Map<String, Node> before = new HashMap<>();
    Trees.read(report.caseFile())
        .get("details")
        .items()
        .forEach(detail -> before.put(detail.get("id").text().strip(), detail.get("expect")));
    List<Text> moved =
        run.details().stream()
            .filter(result -> before.containsKey(result.id()))
            .flatMap(
                result -> moved(result, Objects.requireNonNull(before.get(result.id()))).stream())
            .toList();
    String now = run.book().fingerprint();
    return List.of(
        rules.equals(now)
            ? Text.of("attached.sameRules", name, now)
            : Text.of("attached.otherRules", name, rules, now),
        moved.isEmpty()
            ? Text.of("attached.sameResults", name)
            : Text.of(
                "attached.otherResults",
                name,
                moved.size(),
                Text.join("; ", moved.subList(0, Math.min(NAMED, moved.size())))));
  }

  private static Optional<Text> moved(DetailResult result, Node before) {
    String verdict = before.get("verdict").text();
    double was =
        before.get("utilisation").isEmpty()
            ? Double.NaN
            : new Decimals(false).read(before.get("utilisation").text(), before.place());
    if (verdict.equals(result.status().code())
        && Double.isNaN(was) == Double.isNaN(result.utilisation())
        && !(Math.abs(was - result.utilisation()) > SAME)) {
      return Optional.empty();
    }
    Text then =
        Stream.of(Status.values())
            .filter(status -> status.code().equals(verdict))
            .map(Status::text)
            .findFirst()
            .orElse(Text.plain("?"));
    return Optional.of(
        lang ->
            result.id()
                + " "
                + then.in(lang)
                + " "
                + Numbers.utilisation(was, lang)
                + " → "
                + result.status().text().in(lang)
                + " "
                + Numbers.utilisation(result.utilisation(), lang));
  }
}
