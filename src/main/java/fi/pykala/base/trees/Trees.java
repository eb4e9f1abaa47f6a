package fi.pykala.base.trees;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads YAML and JSON into nodes. Values stay text, so that "4.10" and "no" mean what was typed.
 */
public final class Trees {
  private static final Pattern JSON_START = Pattern.compile("\\s*\\{\\s*\"");
  private static final Pattern WHOLE = Pattern.compile("[+\u2212-]?\\d[\\d \u00a0\u202f]*");
  private static final Pattern FRACTION = Pattern.compile("\\d+([eE][+-]?\\d+)?");

  private Trees() {}

  /** Reads a file, refusing every problem. */
  public static Node read(Source source) {
    Problems problems = new Problems();
    Node root = read(source, problems);
    problems.refuseIfAny();
    return root;
  }

  /** Reads a file. Repeated keys are added to the problems; broken syntax is refused at once. */
  public static Node read(Source source, Problems problems) {
    String text = source.text();
    TreeBuilder tree = new TreeBuilder(source.place(), problems);
    boolean yaml = source.name().endsWith(".yaml") || source.name().endsWith(".yml");
    if (!yaml && JSON_START.matcher(text).lookingAt()) {
      json(text, tree, source.place());
    } else {
      yaml(text, tree, source.place());
    }
    return tree.root();
  }

  private static void json(String text, TreeBuilder tree, Place file) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        int line = parser.currentTokenLocation().getLineNr();
        if (token.isStructStart()) {
          tree.start(token == JsonToken.START_OBJECT, "", line);
        } else if (token.isStructEnd()) {
          tree.end();
        } else {
          tree.scalar(token == JsonToken.VALUE_NULL ? "" : parser.getText(), "", line);
        }
      }
    } catch (JsonProcessingException e) {
      throw Refusal.ofSyntax(
          file.atLine(e.getLocation() == null ? 1 : e.getLocation().getLineNr()),
          "JSON",
          e.getOriginalMessage()
              .replaceFirst("(?s)( \\((start marker|for \\w+ starting)|: enable `).*", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void yaml(String text, TreeBuilder tree, Place file) {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(Math.max(1024, text.length() / 256))
            .build();
    try {
      Iterator<Event> events =
          new Parse(settings).parseString(text.replace('\u00a0', ' ')).iterator();
      ScalarEvent previous = null;
      while (events.hasNext()) {
        Event event = events.next();
        int line = event.getStartMark().isPresent() ? event.getStartMark().get().getLine() + 1 : 1;
        String anchor =
            event instanceof NodeEvent node && node.getAnchor().isPresent()
                ? node.getAnchor().get().toString()
                : "";
        ScalarEvent before = previous;
        previous = null;
        if (event instanceof ScalarEvent scalar) {
          if (tree.expectsKey() && before != null && isFractionOf(before, scalar)) {
            // In {N: 12,5} YAML sees a key "5" with no value, where a person sees a decimal comma.
            tree.extendLast("," + scalar.getValue());
            if (!(events.next() instanceof ScalarEvent none && none.getValue().isEmpty())) {
              throw new Refusal(file.atLine(line), "yaml.key");
            }
            continue;
          }
          previous = tree.expectsKey() ? null : scalar;
        }
        build(event, anchor, line, tree);
      }
    } catch (MarkedYamlEngineException e) {
      throw Refusal.ofSyntax(
          file.atLine(e.getProblemMark().map(Mark::getLine).orElse(0) + 1),
          "YAML",
          String.valueOf(e.getProblem()));
    } catch (YamlEngineException | NumberFormatException e) {
      throw Refusal.ofSyntax(file.atLine(1), "YAML", e.getMessage());
    }
  }

  private static void build(Event event, String anchor, int line, TreeBuilder tree) {
    if (event instanceof ScalarEvent scalar) {
      String value = scalar.getValue();
      tree.scalar(
          scalar.isPlain() && (value.equals("null") || value.equals("~")) ? "" : value,
          anchor,
          line);
    } else if (event instanceof AliasEvent) {
      tree.alias(anchor, line);
    } else if (event instanceof CollectionStartEvent) {
      tree.start(event instanceof MappingStartEvent, anchor, line);
    } else if (event instanceof CollectionEndEvent) {
      tree.end();
    }
  }

  private static boolean isFractionOf(ScalarEvent whole, ScalarEvent key) {
    return index(key.getStartMark()) == index(whole.getEndMark()) + 1
        && whole.isPlain()
        && !key.getValue().isEmpty()
        && Character.isDigit(key.getValue().charAt(0))
        && FRACTION.matcher(key.getValue()).matches()
        && WHOLE.matcher(whole.getValue()).matches();
  }

  private static int index(Optional<Mark> mark) {
    return mark.isPresent() ? mark.get().getIndex() : -9;
  }
}
