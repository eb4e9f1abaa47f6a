package fi.pykala;

import fi.pykala.base.files.Source;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes docs/keys.md from the schemas of a rule folder's YAML. */
final class KeyReference {
  private final Node definitions;
  private final StringBuilder page;

  private KeyReference(Node schema, StringBuilder page) {
    definitions = schema.get("$defs");
    this.page = page;
  }

  static String page() {
    StringBuilder page =
        new StringBuilder(
            """
        # Every key of a rule folder

        This page lists the keys of a rule folder's YAML files. [The rule language](rules.md) explains how they work together, with
        examples. It is written from the records that the files are read into, so any key that is not here is an error. NAME stands
        for a key that you choose.

        Words are written as `{en: "…", fi: "…"}`. Without `fi` the English is shown, and lint reports it.
        """);
    for (String file : List.of("guide", "kind", "messages")) {
      Node schema = Trees.read(Source.of("schema.json", Cli.run("schema", file).out()));
      page.append("\n## ").append(file.equals("kind") ? "NAME.kind" : file).append(".yaml\n");
      KeyReference reference = new KeyReference(schema, page);
      reference.section("", reference.resolved(schema), new HashMap<>());
    }
    return page.toString();
  }

  private void section(String path, Node object, Map<Node, String> described) {
    described.put(object, path);
    page.append(path.isEmpty() ? "" : "\n### `" + path + "`\n")
        .append("\n| Key | Value | Meaning |\n|---|---|---|\n");
    Map<String, Node> inner = new LinkedHashMap<>();
    object
        .get("properties")
        .entries()
        .forEach(
            (key, property) -> {
              String value =
                  describe(property, path.isEmpty() ? key : path + "." + key, inner, described);
              String required = object.get("required").texts().contains(key) ? ", required" : "";
              page.append(
                  "| `%s` | %s%s | %s |\n"
                      .formatted(
                          key,
                          value,
                          required,
                          property.get("description").text().replace("*", "`*`")));
            });
    inner.forEach((at, keys) -> section(at, keys, described));
  }

  private String describe(
      Node written, String path, Map<String, Node> inner, Map<Node, String> described) {
    Node schema = resolved(written);
    if (!schema.get("anyOf").isEmpty()) {
      // A list of owed checks may hold such lists.
      boolean isAgain = path.equals(described.put(schema, path));
      return isAgain
          ? "the same"
          : schema.get("anyOf").items().stream()
              .filter(
                  form ->
                      !(form.get("type") instanceof Node.Scalar type && type.text().equals("null")))
              .map(form -> describe(form, path, inner, described))
              .collect(Collectors.joining(" or "));
    }
    if (!schema.get("properties").isEmpty()) {
      if (schema.get("properties").entries().keySet().equals(Set.of("en", "fi"))) {
        return "words";
      }
      if (described.putIfAbsent(schema, path) == null) {
        inner.put(path, schema);
      }
      return "the keys of `" + described.get(schema) + "`";
    }
    if (!schema.get("items").isEmpty()) {
      return "list of " + describe(schema.get("items"), path, inner, described);
    }
    if (!schema.get("additionalProperties").isEmpty()) {
      return "NAME: "
          + describe(schema.get("additionalProperties"), path + ".NAME", inner, described);
    }
    return single(schema);
  }

  private static String single(Node schema) {
    if (!schema.get("enum").isEmpty()) {
      return schema.get("enum").texts().stream()
          .map(word -> "`" + word + "`")
          .collect(Collectors.joining(", "));
    }
    if (schema.get("type") instanceof Node.Sequence) {
      return "text";
    }
    return Map.of(
            "", "any", "boolean", "true or false", "integer", "whole number", "number", "number")
        .get(schema.get("type").text());
  }

  private Node resolved(Node schema) {
    return schema.get("$ref").isEmpty()
        ? schema
        : definitions.get(schema.get("$ref").text().replaceFirst(".*/", ""));
  }
}
