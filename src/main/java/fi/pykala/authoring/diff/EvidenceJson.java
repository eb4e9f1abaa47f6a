package fi.pykala.authoring.diff;

import com.fasterxml.jackson.annotation.JsonProperty;
import fi.pykala.authoring.search.Case;
import fi.pykala.authoring.search.Parting;
import fi.pykala.authoring.witness.Evidence;
import fi.pykala.authoring.witness.Kinder;
import fi.pykala.authoring.witness.Witness;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the search for witnesses found, in the shapes that JSON has it. */
final class EvidenceJson {
  private EvidenceJson() {}

  record Found(
      boolean lessSafe,
      Text text,
      Node detail,
      Result old,
      @JsonProperty("new") Result now,
      @Nullable At partsAt) {
    static Found of(Witness witness) {
      return new Found(
          witness.isLessSafe(),
          witness.sentence(),
          witness.after().node(),
          Result.of(witness.before()),
          Result.of(witness.after()),
          witness.parting().map(At::of).orElse(null));
    }
  }

  record Result(String verdict, double utilisation) {
    static Result of(Case checked) {
      return new Result(checked.verdict(), checked.utilisation());
    }
  }

  record At(String step, Text old, @JsonProperty("new") Text now) {
    static At of(Parting parting) {
      return new At(parting.name(), Parting.line(parting.first()), Parting.line(parting.second()));
    }
  }

  record Check(
      String guide,
      String kind,
      String check,
      boolean removed,
      double old,
      @JsonProperty("new") double now,
      Node detail) {
    static Check of(Kinder kinder) {
      return new Check(
          kinder.guide(),
          kinder.kind(),
          kinder.check(),
          kinder.isRemoved(),
          kinder.before(),
          kinder.after(),
          kinder.detail());
    }
  }

  record Search(long seed, int tried, int valid, List<Reached> changes) {
    static Search of(Evidence evidence) {
      return new Search(
          evidence.seed(),
          evidence.tried(),
          evidence.valid(),
          evidence.reach().entrySet().stream()
              .map(entry -> new Reached(entry.getKey(), entry.getValue().code()))
              .toList());
    }
  }

  record Reached(String change, String reach) {}
}
