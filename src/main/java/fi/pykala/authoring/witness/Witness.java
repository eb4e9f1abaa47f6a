package fi.pykala.authoring.witness;

import fi.pykala.authoring.search.Case;
import fi.pykala.authoring.search.Parting;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import java.util.List;
import java.util.Optional;

/**
 * A detail that only one of two folders accepts, as an ordinary check has confirmed.
 *
 * @param before how it comes out under the old rules
 * @param after how it comes out under the new ones
 * @param parting the step at which the two calculations part, if both could be made
 * @param bulk how much there is to read in it
 */
public record Witness(Case before, Case after, Optional<Parting> parting, int bulk) {
  /** Whether it is the new rules that accept it. */
  public boolean isLessSafe() {
    return after.isAccepted();
  }

  /** The detail and both its verdicts, in one sentence. */
  public Text sentence() {
    return Text.of("witness.sentence", after.words(), before.outcome(), after.outcome());
  }

  /** Where the calculations part, a line each for the step's name and its two versions. */
  public List<Text> steps() {
    return parting
        .map(
            at ->
                List.of(
                    Text.of("witness.parts", at.label()),
                    Text.of("witness.old", Parting.line(at.first())),
                    Text.of("witness.new", Parting.line(at.second()))))
        .orElse(List.of());
  }

  /** The detail as a rule test, which expects the verdict of the folder that does not accept it. */
  Node test(String id, Lang lang) {
    Case stricter = isLessSafe() ? before : after;
    Node detail =
        after.written(id, Text.of("witness.note", before.outcome(), after.outcome()).in(lang));
    return stricter.trial().result() == null
        ? detail.withText("expect.error", stricter.trial().refusal().get(0).cause().in(Lang.EN))
        : detail.withText("expect.verdict", stricter.verdict());
  }
}
