package fi.pykala.rulebook.read;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.rulebook.model.DrawingType;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Input;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Reference;
import fi.pykala.rulebook.model.Sort;
import fi.pykala.rulebook.model.Starred;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Looks up every name in a rule folder's YAML, but for the symbols, which the rules must be read to
 * know.
 */
final class References {
  private final Descriptions all;
  private final RuleFolder folder;
  private final Problems errors;
  private final Problems findings;

  References(Descriptions all, RuleFolder folder, Problems errors, Problems findings) {
    this.all = all;
    this.folder = folder;
    this.errors = errors;
    this.findings = findings;
  }

  void check() {
    for (String id : all.guideIds()) {
      Guide guide = all.guide(id);
      check(guide.references(), sort -> namesIn(guide, sort), problemsOf(id));
      check(all.messages(id).references(), this::names, problemsOf(id));
      guide
          .uses()
          .forEach(
              (used, hosts) ->
                  hosts.forEach((clause, host) -> checkHost(guide, used, clause, host)));
    }
    for (String id : all.kindIds()) {
      Kind kind = all.kind(id, Place.of(id));
      Problems problems = problemsOf(all.folderOfKind(id));
      check(kind.references(), sort -> namesIn(kind, sort), problems);
      kind.form().only().values().stream()
          .flatMap(choices -> choices.keySet().stream())
          .forEach(
              input ->
                  new Reference(Sort.INPUT, input, placeOf(kind, "form.only"))
                      .check(namesIn(kind, Sort.INPUT), problems));
    }
  }

  private static Place placeOf(Kind kind, String key) {
    return kind.references().stream()
        .map(Reference::place)
        .filter(place -> place.key().startsWith(key))
        .findFirst()
        .orElse(kind.place());
  }

  private Problems problemsOf(String guide) {
    return all.migrationOf(guide).demands().everyNameKnown() ? errors : findings;
  }

  private void checkHost(Guide guide, String used, String clause, Guide.Host host) {
    new Reference(Sort.CLAUSE, host.clause(), host.place())
        .check(guide.clauses().keySet(), problemsOf(guide.id()));
    if (all.guideIds().contains(used)) {
      new Reference(Sort.CLAUSE, clause, host.place())
          .check(all.guide(used).clauses().keySet(), problemsOf(guide.id()));
    }
  }

  private void check(
      List<Reference> references, Function<Sort, Collection<String>> names, Problems problems) {
    Map<Sort, Collection<String>> known = new EnumMap<>(Sort.class);
    for (Reference reference : references) {
      Collection<String> valid = known.computeIfAbsent(reference.sort(), names);
      boolean isSettled =
          switch (reference.sort()) {
            case SYMBOL -> true;
            // A folder is checked with, and may be handed on, without its tests.
            case TEST -> valid.isEmpty();
            case PART -> !reference.name().contains(" ");
            case NOTE ->
                reference.name().contains("{*}")
                    || valid.stream().anyMatch(key -> Starred.fits(key, reference.name()));
            default -> false;
          };
      if (!isSettled) {
        reference.check(valid, reference.sort() == Sort.TEST ? findings : problems);
      }
    }
  }

  private Collection<String> namesIn(Guide guide, Sort sort) {
    return switch (sort) {
      case CLAUSE -> guide.clauses().keySet();
      case READING ->
          Stream.concat(
                  Stream.of(guide.id()),
                  guide.uses().keySet().stream().filter(all.guideIds()::contains))
              .flatMap(id -> all.guide(id).readings().keySet().stream())
              .toList();
      case REMARK ->
          Stream.of(guide.readings(), guide.errata())
              .flatMap(remarks -> remarks.keySet().stream())
              .toList();
      case TEST -> testsOf(guide);
      default -> names(sort);
    };
  }

  private List<String> testsOf(Guide guide) {
    return folder.in(RuleFolder.RULES + "/" + guide.id() + "/tests", "").stream()
        .map(file -> file.name().replaceAll(".*/|\\.\\w+$", ""))
        .toList();
  }

  private Collection<String> namesIn(Kind kind, Sort sort) {
    return switch (sort) {
      case INPUT -> paths(kind.fields(), "").toList();
      case PATH -> Stream.concat(paths(kind.fields(), ""), paths(kind.loads(), "loads.")).toList();
      case KEY ->
          paths(kind.fields(), "").map(path -> path.replaceFirst(".*\\.", "")).distinct().toList();
      case LOAD -> kind.loads().keySet();
      case PART ->
          kind.parts().entrySet().stream()
              .flatMap(
                  type ->
                      type.getValue().each().keySet().stream()
                          .map(name -> type.getKey() + " " + name))
              .toList();
      default -> names(sort);
    };
  }

  private static Stream<String> paths(Map<String, Input> inputs, String prefix) {
    return inputs.entrySet().stream()
        .flatMap(
            entry -> {
              String path = prefix + entry.getKey();
              String owner = Double.isNaN(entry.getValue().list()) ? path : path + ".*";
              return Stream.concat(
                  Stream.of(path, owner).distinct(), paths(entry.getValue().fields(), owner + "."));
            });
  }

  private Collection<String> names(Sort sort) {
    return switch (sort) {
      case GUIDE -> all.guideIds();
      case KIND -> all.kindIds();
      case LAW ->
          Stream.concat(
                  Stream.of(Guide.Excuse.CLIFF, Guide.Excuse.UNUSED),
                  all.kindIds().stream()
                      .map(id -> all.kind(id, Place.of(id)))
                      .flatMap(
                          kind ->
                              Stream.concat(
                                  kind.worse().keySet().stream(), kind.same().keySet().stream())))
              .toList();
      case DRAWING -> DrawingType.all().keySet();
      case NOTE ->
          all.guideIds().stream()
              .flatMap(id -> all.messages(id).notes().keySet().stream())
              .toList();
      case TABLE ->
          all.guideIds().stream()
              .flatMap(
                  id -> all.guide(id).tables().keySet().stream().map(table -> id + "/" + table))
              .toList();
      default -> List.of();
    };
  }
}
