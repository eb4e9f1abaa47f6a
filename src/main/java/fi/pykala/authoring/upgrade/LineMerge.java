package fi.pykala.authoring.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Text;
import java.util.Optional;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeResult;

/** Merges a text file line by line, as git would. */
final class LineMerge {
  private LineMerge() {}

  /** The shipped text with the firm's edits. */
  static byte[] text(Versions<Source> files, Outcome outcome) {
    Versions<RawText> texts =
        files.map(
            file ->
                new RawText(
                    (file.text().replace("\r\n", "\n").stripTrailing() + "\n").getBytes(UTF_8)));
    MergeResult<RawText> result =
        new MergeAlgorithm()
            .merge(RawTextComparator.DEFAULT, texts.base(), texts.own(), texts.shipped());
    StringBuilder merged = new StringBuilder();
    // The three sides of a conflict come in a row, and the shipped one last.
    String[] sides = {"", "", ""};
    Place place = files.own().place();
    for (MergeChunk chunk : result) {
      String lines =
          result
              .getSequences()
              .get(chunk.getSequenceIndex())
              .getString(chunk.getBegin(), chunk.getEnd(), false);
      if (chunk.getConflictState() == MergeChunk.ConflictState.NO_CONFLICT) {
        merged.append(lines);
        continue;
      }
      sides[chunk.getSequenceIndex()] = lines;
      if (chunk.getSequenceIndex() == 1) {
        place = place.atLine(chunk.getBegin() + 1);
      } else if (chunk.getSequenceIndex() == 2) {
        Optional<String> list = ListMerge.of(new Versions<>(sides[0], sides[1], lines));
        if (list.isEmpty()) {
          outcome.conflict(place, "upgrade.lines", Nearest.clip(sides[1].strip()));
        }
        merged.append(list.orElse(lines));
      }
    }
    if (!merged.toString().equals(texts.shipped().getString(0, texts.shipped().size(), false))) {
      outcome.keep(files.own().place(), Text.of("upgrade.edits"));
    }
    return merged.toString().getBytes(UTF_8);
  }
}
