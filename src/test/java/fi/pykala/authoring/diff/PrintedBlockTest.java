package fi.pykala.authoring.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PrintedBlockTest {
  private static final List<String> PASSAGE =
      List.of(
          "Taulukko 3. Some figures",
          "| Size | | | R |",
          "|---|---|---|---|",
          "| 150 | x | 300 | 1,5 |",
          "| 300 | x | 150 | 2,5 |",
          "Words between.",
          "**Taulukko 4. Other figures**",
          "300\tx\t150\t7");

  @Test
  void onlyTheChangedRowOfTheChangedTableIsMarked() {
    Change cell = new Change("cell", "", "table-03", "300x150", "R", "2.5", "2.6", "kN");
    List<PrintedBlock> blocks =
        PrintedBlock.of(PASSAGE, number -> number.equals("3") ? List.of(cell) : List.of());
    assertThat(blocks).map(block -> block.rows().size()).containsExactly(0, 3, 0, 0, 1);
    assertThat(
            blocks.stream()
                .flatMap(block -> block.rows().stream())
                .filter(PrintedBlock.Row::isChanged))
        .map(PrintedBlock.Row::cells)
        .containsExactly(List.of("300", "x", "150", "2,5"));
  }
}
