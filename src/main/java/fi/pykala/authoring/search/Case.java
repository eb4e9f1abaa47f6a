package fi.pykala.authoring.search;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.design.Trial;
import fi.pykala.engine.Status;
import fi.pykala.input.Characteristic;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.RuleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A specimen that has been through an ordinary check, as a case file would put it there.
 *
 * @param node the detail
 * @param trial how it came out
 */
public record Case(Node node, Trial trial) {
  /** Checks a specimen. The rules give the order of its keys. */
  public static Case of(Specimen specimen, RuleSet rules, Checker checker) {
    Node node = specimen.node("W", rules);
    return new Case(node, Trial.of(checker, node, new Decimals(true)));
  }

  public boolean isAccepted() {
    return trial.result() != null && trial.result().status().isAcceptable();
  }

  /** The verdict as files spell it, or "error". */
  public String verdict() {
    return trial.result() == null ? "error" : trial.result().status().code();
  }

  /** Its utilisation, or NaN. */
  public double utilisation() {
    return trial.result() == null ? Double.NaN : trial.result().utilisation();
  }

  /** How it came out, to follow the detail in a sentence: "fails at 1.47". */
  public Text outcome() {
    DetailResult result = trial.result();
    if (result == null) {
      return Text.of("search.error", trial.refusal().get(0).cause());
    }
    if (result.status() == Status.SIZED && !result.peaks().isEmpty()) {
      DetailResult.Peak peak = result.peaks().get(0);
      return Text.of(
          "search.sizedTo", peak.symbol().name(), (Text) lang -> Numbers.show(peak.value(), lang));
    }
    Text figure = lang -> Numbers.utilisation(result.utilisation(), lang);
    return switch (result.status()) {
      case FAIL ->
          result.utilisation() > 1
              ? Text.of("search.failsAt", figure)
              : Text.of("search.fails", result.describe(result.worst()));
      case OUT_OF_SCOPE -> Text.of("search.beyond", result.describe(result.worst()));
      default ->
          Double.isNaN(result.utilisation())
              ? Text.of("search.passes")
              : Text.of("search.passesAt", figure);
    };
  }

  /** The whole detail on one line. */
  public Text words() {
    return lang -> {
      List<String> words = new ArrayList<>(List.of(node.get("kind").text()));
      node.entries()
          .forEach(
              (key, value) -> {
                if (key.equals("loads")) {
                  value
                      .items()
                      .get(0)
                      .with("id", null)
                      .entries()
                      .forEach((force, size) -> words.add(force + " = " + spelt(size, lang)));
                } else if (key.equals(words.get(0)) && value instanceof Node.Scalar) {
                  words.set(0, value.text());
                } else if (!List.of("id", "kind").contains(key)) {
                  words.add(key + " " + spelt(value, lang));
                }
              });
      return String.join(separator(lang), words);
    };
  }

  /** The same, or only what differs from another detail of its kind. */
  public Text wordsBeside(Case other) {
    if (!node.get("kind").equals(other.node.get("kind"))) {
      return words();
    }
    List<Text> changes = new ArrayList<>();
    addChanges("", other.node, node, changes);
    return lang -> Text.of("search.same", Text.join(separator(lang), changes)).in(lang);
  }

  private static void addChanges(String path, Node old, Node now, List<Text> changes) {
    if (path.equals("loads") || path.equals(Characteristic.KEY)) {
      addChanges("", old.at("0"), now.at("0"), changes);
    } else if (old instanceof Node.Mapping && now instanceof Node.Mapping) {
      Stream.of(old, now)
          .flatMap(side -> side.entries().keySet().stream())
          .distinct()
          .forEach(
              key ->
                  addChanges(
                      path.isEmpty() ? key : path + "." + key,
                      old.get(key),
                      now.get(key),
                      changes));
    } else if (now.isEmpty()) {
      changes.add(Text.of("search.without", path));
    } else if (!spelt(old, Lang.EN).equals(spelt(now, Lang.EN))) {
      changes.add(lang -> path + " " + spelt(now, lang));
    }
  }

  private static String spelt(Node node, Lang lang) {
    if (node instanceof Node.Scalar) {
      return node.text().matches("-?[\\d.]+") ? Numbers.local(node.text(), lang) : node.text();
    }
    if (node instanceof Node.Sequence) {
      return node.items().stream().map(item -> spelt(item, lang)).collect(Collectors.joining(" "));
    }
    return node.entries().entrySet().stream()
        .map(entry -> entry.getKey() + " " + spelt(entry.getValue(), lang))
        .collect(Collectors.joining(separator(lang), "(", ")"));
  }

  // A comma is the decimal mark in Finnish.
  private static String separator(Lang lang) {
    return lang == Lang.EN ? ", " : "; ";
  }

  /** The detail for a case file, under an id and with a note. */
  public Node written(String id, String note) {
    return node.withText("id", id).withText("note", note);
  }
}
