package fi.pykala.rulebook.read;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Messages;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The YAML files of a rule folder as records: its guides, kinds and messages. Each file is read
 * once, when it is first needed. Safe to share between threads.
 */
public final class Descriptions {
  private static final String KIND_ENDING = ".kind.yaml";

  /**
   * The trees of recent files. A search through changed rules loads much the same folder thousands
   * of times.
   */
  private static final Map<String, Node> PARSED = new ConcurrentHashMap<>();

  private static final int REMEMBERED = 300;

  private final RuleFolder folder;
  private final Map<String, Source> guideFiles = new TreeMap<>();
  private final Map<String, Source> kindFiles = new TreeMap<>();
  private final Map<String, Node> trees = new ConcurrentHashMap<>();
  private final Map<String, Guide> guides = new ConcurrentHashMap<>();
  private final Map<String, Kind> kinds = new ConcurrentHashMap<>();
  private final Map<String, Messages> messages = new ConcurrentHashMap<>();
  private final @Nullable Problems findings;

  /** Finds the files. */
  public Descriptions(RuleFolder folder) {
    this(folder, null);
  }

  private Descriptions(RuleFolder folder, @Nullable Problems findings) {
    this.folder = folder;
    this.findings = findings;
    folder
        .files()
        .forEach(
            (path, source) -> {
              String[] parts = path.split("/", -1);
              if (parts.length == 3 && parts[2].equals("guide.yaml")) {
                guideFiles.put(parts[1], source);
              } else if (parts.length == 3 && path.endsWith(KIND_ENDING)) {
                kindFiles.put(parts[2].replace(KIND_ENDING, ""), source);
              }
            });
  }

  /**
   * Reads every file, and refuses the folder for any unknown key, wrong value or name that leads
   * nowhere. Returns what is only for lint to tell.
   */
  public List<Problem> validate() {
    Problems other = new Problems();
    Descriptions all = new Descriptions(folder, other);
    Problems problems = new Problems();
    for (String id : guideIds()) {
      problems.attempt(() -> all.guide(id));
      problems.attempt(() -> all.messages(id));
    }
    kindIds().forEach(id -> problems.attempt(() -> all.kind(id, Place.of(id))));
    problems.refuseIfAny();
    new References(all, folder, problems, other).check();
    problems.refuseIfAny();
    all.trees.values().forEach(tree -> Translations.check(tree, other));
    guides.putAll(all.guides);
    kinds.putAll(all.kinds);
    messages.putAll(all.messages);
    return other.list();
  }

  public Set<String> guideIds() {
    return Collections.unmodifiableSet(guideFiles.keySet());
  }

  public Set<String> kindIds() {
    return Collections.unmodifiableSet(kindFiles.keySet());
  }

  /** A guide that exists. */
  public Guide guide(String id) {
    return guides.computeIfAbsent(id, unused -> read(Guide.class, id, withMethod(written(id)), id));
  }

  private Node written(String guide) {
    return migrationOf(guide).guide(tree(requireNonNull(guideFiles.get(guide))));
  }

  private Node withMethod(Node own) {
    Node like = own.get("like");
    if (like.isEmpty()) {
      return own;
    }
    if (!guideFiles.containsKey(like.text()) || !written(like.text()).get("like").isEmpty()) {
      throw new Refusal(like.place(), "family.noMethod", Nearest.clip(like.text()));
    }
    return SharedMethod.of(
        own, written(like.text()), folder.in(RuleFolder.RULES + "/" + like.text(), ".drl"));
  }

  /** The guides that check a kind. */
  public List<Guide> guidesOf(String kind) {
    // A file that never spells the kind as a key need not be parsed.
    return guideFiles.entrySet().stream()
        .filter(file -> file.getValue().mayHold(kind + ":", kind + " :", kind + "\"", kind + "'"))
        .map(file -> guide(file.getKey()))
        .filter(guide -> guide.kinds().containsKey(kind))
        .toList();
  }

  /** A kind, or a refusal at the place that asked for it. */
  public Kind kind(String id, Place place) {
    return kinds.computeIfAbsent(
        id, unused -> read(Kind.class, id, inherited(id, place, 0), folderOfKind(id)));
  }

  /** A guide's messages.yaml, which may be missing. */
  public Messages messages(String guide) {
    Source file = folder.files().get(RuleFolder.RULES + "/" + guide + "/messages.yaml");
    return messages.computeIfAbsent(
        guide,
        unused ->
            read(
                Messages.class,
                guide,
                file == null ? new Node.Scalar("", Place.of(guide)) : tree(file),
                guide));
  }

  /** The migration of the files in a guide's folder. */
  public Migration migrationOf(String guide) {
    Source file = guideFiles.get(guide);
    return file == null ? Migration.NONE : Migration.of(tree(file));
  }

  /** The id of the folder that describes a kind. */
  public String folderOfKind(String id) {
    return folder.pathOf(requireNonNull(kindFiles.get(id)).place()).split("/", -1)[1];
  }

  private <T> T read(Class<T> type, String id, Node tree, String guide) {
    return RecordReader.read(
        type, id, tree, migrationOf(guide), findings == null ? new Problems() : findings);
  }

  private Node inherited(String id, Place place, int depth) {
    Limit.NESTING.check(depth, place);
    Source file = kindFiles.get(id);
    if (file == null) {
      throw new Refusal(
          place, "value.unknown", "kind", Nearest.clip(id), Nearest.hint(id, kindIds()));
    }
    Node own = tree(file);
    Node like = own.get("like");
    return like.isEmpty()
        ? own
        : Inheritance.of(
            own,
            inherited(like.text(), like.place(), depth + 1),
            migrationOf(folderOfKind(id)).demands().everyNameKnown());
  }

  private Node tree(Source file) {
    if (PARSED.size() > REMEMBERED) {
      PARSED.clear();
    }
    return trees.computeIfAbsent(
        file.name(),
        name -> PARSED.computeIfAbsent(name + "\n" + file.text(), unused -> Trees.read(file)));
  }
}
