package fi.pykala.authoring.probe;

import static java.util.Objects.requireNonNull;

import fi.pykala.authoring.search.Case;
import fi.pykala.authoring.search.Trace;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Trial;
import fi.pykala.design.sizing.Goal;
import fi.pykala.design.sizing.Sizer;
import fi.pykala.design.sizing.Sizing;
import fi.pykala.engine.Status;
import fi.pykala.input.CaseFiles;
import fi.pykala.input.CaseReader;
import fi.pykala.input.CaseWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The law that whatever size offers passes, when it is written down and checked afresh. */
final class Offers implements Law {
  static final String NAME = "size";

  private final Bench bench;

  Offers(Bench bench) {
    this.bench = bench;
  }

  @Override
  public void tryOn(Trace base) {
    Node given = base.specimen().node("W", bench.rules);
    List<Node> offers = new ArrayList<>();
    // A detail that size refuses has been offered nothing.
    new Problems().attempt(() -> offers.addAll(offersFor(given)));
    bench.count(NAME, offers.size());
    for (Node offer : offers) {
      Case checked = new Case(offer, Trial.of(bench.checker, offer, new Decimals(true)));
      if (!checked.isAccepted()) {
        bench.report(
            NAME,
            checked.verdict(),
            List.of(
                Text.of("probe.size"),
                bench.checked(base).words(),
                Text.of(
                    "probe.detail", checked.wordsBeside(bench.checked(base)), checked.outcome())),
            List.of(given, offer));
      }
    }
  }

  private List<Node> offersFor(Node detail) {
    Sizer.Sized sized =
        Sizer.size(
            bench.checker,
            CaseFiles.of(CaseWriter.file(Map.of(), List.of(detail))),
            Goal.ANY,
            new Problems(),
            done -> {});
    Sizing sizing = sized.details().get(0);
    List<Node> offers = new ArrayList<>();
    // The size of one member is offered for that member, and the others may still fail.
    if (sizing.detail().members().size() < 2) {
      sizing.searches().stream()
          .flatMap(search -> search.best().stream())
          .map(attempt -> CaseWriter.whole(requireNonNull(attempt.result()).detail()))
          .forEach(offers::add);
    }
    if (sizing.status() == Status.SIZED) {
      offers.addAll(CaseReader.detailsOf(sized.caseFile()));
    }
    return offers;
  }
}
