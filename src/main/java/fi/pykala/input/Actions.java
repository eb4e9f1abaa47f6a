package fi.pykala.input;

import fi.pykala.base.files.Limit;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The actions that a detail may have, under its consequence class.
 *
 * @param declared the actions, in the file's order
 * @param consequence the class, as it was written
 */
public record Actions(List<Action> declared, Node consequence) {
  public static final String KEY = "actions";
  public static final String CLASS = "consequence_class";

  private static final String GROUP = "group";

  /** Reads a detail's actions, each as a detail of the kind that gives factors. */
  static Actions read(Node detail, String kind, DetailReader reader, Problems problems) {
    Node actions = detail.get(KEY);
    Node consequence = detail.get(CLASS);
    if (consequence.isEmpty()) {
      throw new Refusal(actions.place(), "actions.noClass");
    }
    Limit.ACTIONS.check(actions.entries().size(), actions.place());
    List<Action> declared = new ArrayList<>();
    actions
        .entries()
        .forEach(
            (name, written) ->
                problems.attempt(
                    () -> {
                      if (declared.stream()
                          .anyMatch(other -> other.name().equalsIgnoreCase(name.strip()))) {
                        throw new Refusal(written.place(), "actions.repeated", name);
                      }
                      if (written.need("type").text().strip().equalsIgnoreCase(Action.IGNORED)) {
                        declared.add(
                            new Action(name.strip(), "", written.only("type", "note"), null));
                        return;
                      }
                      Node described =
                          written
                              .with(GROUP, null)
                              .withText("id", name)
                              .withText("kind", kind)
                              .with(CLASS, consequence);
                      reader
                          .read(described, new Decimals(true), problems)
                          .ifPresent(
                              read ->
                                  declared.add(
                                      new Action(
                                          name.strip(),
                                          written.get(GROUP).text().strip(),
                                          written,
                                          read)));
                    }));
    return new Actions(declared, consequence);
  }

  /** The action of a name, whatever its case. */
  public Optional<Action> named(String name) {
    return declared.stream()
        .filter(action -> action.name().equalsIgnoreCase(name.strip()))
        .findFirst();
  }

  /** The same, or a refusal at the place that names it. */
  public Action need(String name, Place place) {
    List<String> names = declared.stream().map(Action::name).toList();
    return named(name)
        .orElseThrow(
            () ->
                new Refusal(
                    place,
                    "value.unknown",
                    Text.of("word.action"),
                    Nearest.clip(name),
                    Nearest.hint(name, names)));
  }
}
