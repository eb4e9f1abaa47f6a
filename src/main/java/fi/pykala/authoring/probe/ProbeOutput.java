package fi.pykala.authoring.probe;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.input.CaseWriter;
import fi.pykala.render.TextTable;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a probe found, as text and as a case file. */
public record ProbeOutput(List<Probe.Part> parts, long seed, Lang lang) {
  public List<Breach> breaches() {
    return parts.stream().flatMap(part -> part.breaches().stream()).toList();
  }

  /** Prints each breach, and then how much was tried. */
  public void print(PrintWriter out) {
    List<Breach> breaches = breaches();
    for (int i = 0; i < breaches.size(); i++) {
      out.println(TextTable.safe(idOf(i) + ". " + heading(breaches.get(i))));
      breaches.get(i).lines().stream()
          .skip(1)
          .forEach(line -> out.println("  " + TextTable.safe(line.in(lang))));
      out.println();
    }
    TextTable table =
        new TextTable()
            .headings(
                lang,
                "column.guide",
                "column.tried",
                "column.rulesFired",
                "column.laws",
                "column.exceptions",
                "column.breaches");
    for (Probe.Part part : parts) {
      table.row(
          part.subject(),
          Integer.toString(part.tried()),
          part.fired() + "/" + part.rules(),
          part.applied().values().stream().filter(times -> times > 0).count()
              + "/"
              + part.applied().size(),
          Integer.toString(part.excused().size()),
          Integer.toString(part.breaches().size()));
    }
    table.print(out, "");
    for (Probe.Part part : parts) {
      part.applied().entrySet().stream()
          .filter(law -> law.getValue() == 0)
          .forEach(
              law ->
                  out.println(
                      TextTable.safe(
                          Text.of("probe.notApplied", part.subject(), law.getKey()).in(lang))));
    }
    out.println(
        Text.of(
                breaches.isEmpty() ? "probe.clean" : "probe.count",
                breaches.size(),
                Long.toString(seed))
            .in(lang));
  }

  /** The details that show the breaches. Each has its breach's number and a letter for its id. */
  public Node caseFile() {
    List<Breach> breaches = breaches();
    List<Node> details = new ArrayList<>();
    for (int i = 0; i < breaches.size(); i++) {
      char letter = 'a';
      for (Node detail : breaches.get(i).details()) {
        details.add(
            detail.withText("id", idOf(i) + letter++).withText("note", heading(breaches.get(i))));
      }
    }
    return CaseWriter.file(Map.of(), details);
  }

  private static String idOf(int index) {
    return "B" + (index + 1);
  }

  private String heading(Breach breach) {
    return Text.of(
            "probe.breach", breach.subject(), breach.law(), breach.at(), breach.lines().get(0))
        .in(lang);
  }
}
