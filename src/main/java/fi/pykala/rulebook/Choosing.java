package fi.pykala.rulebook;

import fi.pykala.rulebook.model.Binding;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.read.Descriptions;
import java.util.List;

/** Tells the guides that a detail can pick from those whose rules run beside them. */
record Choosing(Rulebook book, Descriptions descriptions) {
  /** The guides that a detail of a kind can pick. */
  List<Guide> guidesOf(String kind) {
    return descriptions.guidesOf(kind).stream()
        .filter(guide -> !isBeside(guide, kind) && book.emptyTables(guide).isEmpty())
        .toList();
  }

  /** The guides whose rules run beside one guide's. */
  List<Guide> beside(Guide guide, String kind) {
    return descriptions.guidesOf(kind).stream()
        .filter(other -> isBeside(other, kind))
        .filter(
            other ->
                other.binding(kind).beside().isEmpty()
                    || other.binding(kind).beside().contains(guide.id())
                    || other.binding(kind).beside().contains(guide.method()))
        .toList();
  }

  // No detail could pick it: it has no code and no product, and the kind is another guide's.
  private boolean isBeside(Guide guide, String id) {
    Binding binding = guide.binding(id);
    if (!binding.code().isEmpty()
        || !binding.families().isEmpty()
        || !descriptions.kindIds().contains(id)) {
      return false;
    }
    String owner = descriptions.folderOfKind(id);
    return !owner.equals(guide.id())
        && (!descriptions.kind(id, guide.place()).chosenBy().isEmpty()
            || (!guide.uses().containsKey(owner)
                && descriptions.guidesOf(id).stream().anyMatch(other -> other.id().equals(owner))));
  }
}
