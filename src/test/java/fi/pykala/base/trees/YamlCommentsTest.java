package fi.pykala.base.trees;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.base.files.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

class YamlCommentsTest {
  private static final Source OLD =
      Source.of(
          "old.yaml",
          """
      # top
      project: "Hall # 2"  # the name
      details:
        # first
        - id: A
          h: 1  # measured
          edges:
            # west
            L1: 2
        # second
        - id: B  # gone
          note: |
            # no comment
      # end
      """
              .replace("\n", "\r\n"));

  @Test
  void anUnchangedTreeKeepsEveryComment() {
    Node tree = Trees.read(OLD);
    String text = YamlComments.text(tree, OLD);
    assertThat(text)
        .startsWith("# top\n")
        .endsWith("# end\n")
        .contains("# the name", "# first", "h: 1  # measured", "# west", "# second", "# gone")
        .containsOnlyOnce("# no comment")
        .containsOnlyOnce("# 2");
    assertThat(YamlWriter.text(Trees.read(Source.of("new.yaml", text))))
        .isEqualTo(YamlWriter.text(tree));
  }

  @Test
  void commentsFollowARenamedItemAndGoWithARemovedOne() {
    Node tree = Trees.read(OLD);
    Node renamed = tree.at("details.0").withText("id", "C").with("h", null);
    assertThat(
            YamlComments.text(
                tree.with("details", new Node.Sequence(List.of(renamed), tree.place())), OLD))
        .contains("  # first\n  - id: C  # measured\n", "# west")
        .doesNotContain("second", "gone");
  }
}
