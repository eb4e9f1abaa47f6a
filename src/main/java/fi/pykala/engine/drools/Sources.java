package fi.pykala.engine.drools;

import fi.pykala.engine.Layout;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import java.util.Map;
import java.util.TreeMap;

/**
 * What "rules compile" writes: the declarations of the facts, and exactly what the engine gives
 * Drools.
 */
public final class Sources {
  private Sources() {}

  /** The files for a whole rule folder, by their paths. */
  public static Map<String, String> of(Rulebook book) {
    Map<String, String> files = new TreeMap<>();
    Declarations declarations = new Declarations();
    for (Guide guide : book.guides()) {
      for (RuleSet rules : book.sets(guide)) {
        String folder = guide.id() + "-" + rules.kind().id() + "/";
        DroolsSource source = new DroolsSource(new Layout(rules));
        declarations.whole(rules);
        files.put(folder + "rules.drl", source.drl());
        source
            .tables()
            .forEach(
                (file, csv) ->
                    files.put(
                        folder + file.replaceFirst(".*/([^/]+)/([^/]+)\\.drl\\.[^/]*", "$1-$2.drl"),
                        RuleCompiler.drlOf(csv)));
      }
    }
    declarations.java().forEach((path, text) -> files.put("declarations/" + path, text));
    return files;
  }
}
