package fi.pykala.bench;

import fi.pykala.base.text.Place;
import fi.pykala.base.trees.Node;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The JKL check in plain Java, with no rules and no trace, as the benchmark's baseline. It covers
 * the plates of {@link Building}: edges, thickness, attachment and T12 shear bars along L in good
 * bond.
 */
public final class PlainJkl {
  private static final double[][] EDGE_FACTORS = {{0.23, 0.16, 0.10}, {0.10, 0.08, 0.07}};
  private final Map<String, Map<String, Double>> bySize = new HashMap<>();

  /** Takes the manual's figures from the tables. */
  public PlainJkl(Rulebook book) {
    for (Table table : book.tables(book.guide("jkl", Place.of("")))) {
      table
          .lines()
          .forEach(
              line ->
                  IntStream.range(1, table.columns().size())
                      .filter(i -> table.columns().get(i).isNumeric())
                      .forEach(
                          i ->
                              bySize
                                  .computeIfAbsent(line.key(), size -> new HashMap<>())
                                  .put(table.columns().get(i).symbol(), line.value(i))));
    }
  }

  /** The utilisation of each load case. */
  public double[] check(DetailCase detail) {
    double[] resistances = resistances(detail.node());
    double[] utilisations = new double[detail.loads().size()];
    for (int load = 0; load < utilisations.length; load++) {
      double[] ratios = new double[resistances.length];
      int actions = 0;
      for (int i = 0; i < ratios.length; i++) {
        double action = detail.loads().input(load, i);
        ratios[i] = (i == 0 ? Math.max(action, 0) : Math.abs(action)) / resistances[i];
        actions += ratios[i] > 0 ? 1 : 0;
        utilisations[load] = Math.max(utilisations[load], ratios[i]);
      }
      if (actions > 1) {
        utilisations[load] =
            Math.max(
                utilisations[load],
                Math.pow(ratios[0] + 1.8 * (ratios[3] + ratios[4]), 2.0 / 3)
                    + Math.pow(ratios[1] + ratios[2] + ratios[5], 2.0 / 3));
      }
    }
    return utilisations;
  }

  private double[] resistances(Node detail) {
    String[] name = detail.get("plate").text().split(" ");
    Map<String, Double> row = bySize.get(name[1]);
    String grade = detail.get("concrete").text().compareTo("C40") < 0 ? "_C25" : "_C40";
    double thickness = detail.get("thickness").number();
    double[] edges =
        detail.get("edges").entries().values().stream()
            .mapToDouble(Node::number)
            .sorted()
            .toArray();
    double thin = Math.min(1, Math.pow(thickness / row.get("h_min"), 2.0 / 3));
    double area = 1;
    for (String axis : List.of("L", "B")) {
      double least = row.get("a_0_" + axis + (name[0].equals("JKL") ? "_JKL" : "_JKLR"));
      double given = detail.at("attachment." + axis).number();
      area =
          Math.min(
              area,
              given < least ? (row.get("s_" + axis) - least) / (row.get("s_" + axis) - given) : 1);
    }
    double tension =
        thin * area * edge(edges, row.get("c_cr_N"), row.get("c_cr_N_min"), EDGE_FACTORS[0]);
    double shear = thin * edge(edges, row.get("c_cr_V"), row.get("c_cr_V_min"), EDGE_FACTORS[1]);
    double count = detail.get("shear_bars").isEmpty() ? 0 : detail.at("shear_bars.count").number();
    double arm = 0.85 * Math.min(2 * Math.min(row.get("H"), edges[0]), thickness - 20);
    double bars = count * row.get("V_s_T12") / ((row.get("t") + count * 6) / arm + 1);
    return new double[] {
      tension * row.get("N_Rd" + grade),
      Math.max(shear * row.get("V_Rd" + grade), Math.min(bars, thin * row.get("V_Rd_max"))),
      shear * row.get("V_Rd" + grade),
      tension * row.get("M_RdL" + grade),
      tension * row.get("M_RdB" + grade),
      Math.max(
          shear * row.get("T_Rd" + grade),
          Math.min(bars * row.get("s_B") / 2000, thin * row.get("T_Rd_max")))
    };
  }

  private static double edge(double[] edges, double full, double least, double[] factors) {
    int near = (int) Arrays.stream(edges).filter(edge -> edge < full).count();
    return near == 0
        ? 1
        : factors[near - 1] + (1 - factors[near - 1]) * (edges[0] - least) / (full - least);
  }
}
