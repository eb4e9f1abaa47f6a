package fi.pykala.input;

import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A part of a detail that is checked as a detail of its own, under the same load cases, such as a
 * beam's hole.
 *
 * @param path its keys in the case file
 * @param id what results call it, such as hole-2
 * @param name the same in words
 * @param detail the whole detail's inputs, with the member's own
 */
public record Member(String path, String id, Text name, DetailCase detail) {
  /** The input that tells a member which of them it is. */
  private static final String NUMBER = "number";

  /** The members of a detail that a test of their paths picks. */
  static List<Member> of(DetailCase whole, Predicate<String> picked) {
    List<Member> members = new ArrayList<>();
    List<Field> fields = whole.rules().fields(false);
    for (Kind.Members spec : whole.rules().kind().members()) {
      String of = spec.of();
      for (int i = 0; i < fields.size(); i++) {
        Field group = fields.get(i);
        if (!Double.isNaN(whole.input(i))
            && (group.item() < 0 ? group.path() : group.group()).equals(of)
            && !group.isList()
            && picked.test(group.path())) {
          members.add(of(whole, spec, i));
        }
      }
    }
    return members;
  }

  // A member's kind has the fields of the whole in the same order, and then its own, which are
  // those that follow its group.
  private static Member of(DetailCase whole, Kind.Members spec, int index) {
    Field group = whole.rules().fields(false).get(index);
    RuleSet rules = whole.rules().sibling(spec.kind());
    String key =
        rules.kind().item().keySet().stream()
            .findFirst()
            .orElseThrow(() -> new Refusal(rules.kind().place(), "node.missing", "item"));
    double number = group.item() < 0 ? spec.number() : group.item() + 1;
    if (Double.isNaN(number)) {
      throw new Refusal(spec.place(), "node.missing", NUMBER);
    }
    List<Field> fields = rules.fields(false);
    double[] inputs = new double[fields.size()];
    int shared = whole.rules().fields(false).size();
    int own = index;
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] =
          i < shared
              ? whole.input(i)
              : fields.get(i).path().equals(NUMBER) ? number : whole.input(own++);
    }
    Text name =
        group.item() < 0 ? spec.name() : lang -> spec.name().in(lang) + " " + (group.item() + 1);
    return new Member(
        group.path(),
        key + "-" + (group.item() < 0 ? group.key() : Integer.toString(group.item() + 1)),
        name,
        new DetailCase(
            whole.id(),
            whole.node().with(key, whole.node().at(group.path())),
            rules,
            inputs,
            whole.loads()));
  }
}
