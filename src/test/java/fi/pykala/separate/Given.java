package fi.pykala.separate;

import fi.pykala.base.trees.Node;

/** The keys of a detail or a load case, as plain numbers and words. */
record Given(Node node) {
  boolean has(String path) {
    return !node.at(path).isEmpty();
  }

  double of(String path) {
    return node.at(path).number();
  }

  double of(String path, double otherwise) {
    return has(path) ? of(path) : otherwise;
  }

  boolean is(String path, String word) {
    return node.at(path).text().equals(word);
  }

  Given firstLoad() {
    return new Given(node.get("loads").items().get(0));
  }
}
