package fi.pykala.bench;

import java.util.List;
import java.util.Random;

/** Seeded case files and load tables of any size. */
public final class Building {
  private static final List<String> JKL =
      List.of(
          "JKL 200x200",
          "JKL 300x200",
          "JKLR 250x250",
          "JKL 300x300",
          "JKLH 400x400",
          "JKL 500x300");
  private static final List<String> SBKL =
      List.of("SBKL 200x300x165", "SBKLR 250x250x165", "SBKL 300x300x165");

  private Building() {}

  /**
   * Plates of one family near two edges, a third of them with bars; or else studded plates, or
   * anchored bars.
   */
  public static String details(String family, int count) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("details:\n");
    List<String> plates = family.equals("JKL") ? JKL : SBKL;
    for (int i = 0; i < count; i++) {
      text.append("  - id: D").append(i).append('\n');
      if (family.equals("studs")) {
        text.append(
            "    kind: stud-plate\n    concrete: C30/37\n    thickness: %d\n    plate: {L: 300, B: 200, t: 25}\n    attachment: {L: 200, B: 120}\n    studs: {diameter: 16, length: 175, rows: {L: %d, B: 2}, spacing: {L: 220, B: 120}}\n    edges: {L1: %d, B1: %d}\n"
                .formatted(
                    320 + random.nextInt(300),
                    2 + random.nextInt(2),
                    300 + random.nextInt(900),
                    300 + random.nextInt(900)));
      } else if (family.equals("EC2")) {
        text.append(
            "    kind: anchorage\n    code: EC2\n    concrete: C30/37\n    bars: {count: 4, diameter: %d, steel: B500B}\n    bond: good\n    c_d: 30\n    links: {theta: 30}\n    length: %d\n"
                .formatted(12 + 4 * random.nextInt(3), 200 + random.nextInt(400)));
      } else {
        text.append(
            "    kind: plate\n    plate: %s\n    concrete: %s\n    thickness: %d\n    attachment: {L: 200, B: 190}\n    edges: {L1: %d, B1: %d}\n"
                .formatted(
                    plates.get(random.nextInt(plates.size())),
                    random.nextBoolean() ? "C30/37" : "C40/50",
                    320 + random.nextInt(300),
                    300 + random.nextInt(900),
                    300 + random.nextInt(900)));
        text.append(
            i % 3 == 0 ? "    shear_bars: {count: 4, diameter: 12, bond: good, along: L}\n" : "");
      }
    }
    return text.toString();
  }

  /** So many load cases for each of those details; a plate's have all six actions. */
  public static String loads(String family, int details, int each) {
    Random random = new Random(2);
    int[] sizes = family.equals("EC2") ? new int[] {150} : new int[] {30, 12, 12, 2, 2, 1};
    StringBuilder text =
        new StringBuilder(
            family.equals("EC2") ? "detail,load,V\n" : "detail,load,N,V_L,V_B,M_L,M_B,T\n");
    for (int i = 0; i < details * each; i++) {
      text.append('D').append(i / each).append(",CO").append(i % each);
      for (int size : sizes) {
        text.append(',').append((random.nextInt(125 * size) - 25 * size) / 100.0);
      }
      text.append('\n');
    }
    return text.toString();
  }
}
