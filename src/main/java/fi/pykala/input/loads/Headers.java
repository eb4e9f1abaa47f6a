package fi.pykala.input.loads;

import fi.pykala.base.sheets.Grid;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.input.loads.layouts.FemDesignLayout;
import fi.pykala.input.loads.layouts.JointReactionsLayout;
import fi.pykala.input.loads.layouts.LoadLayout;
import fi.pykala.input.loads.layouts.MappedLayout;
import fi.pykala.input.loads.layouts.OwnLayout;
import fi.pykala.input.loads.layouts.RfemLayout;
import fi.pykala.input.loads.layouts.RobotLayout;
import fi.pykala.input.loads.rows.ColumnMap;
import fi.pykala.input.loads.rows.Destinations;
import fi.pykala.input.loads.rows.Heading;
import fi.pykala.input.loads.rows.TableScan;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which layout a row is the header of. */
final class Headers {
  private final Destinations destinations;
  private final List<ColumnMap> maps;
  private final List<String> loadKeys;
  private final Set<Place> mapsUsed = new HashSet<>();
  private boolean besideCombinations;

  Headers(Destinations destinations, List<ColumnMap> maps) {
    this.destinations = destinations;
    this.maps = maps;
    loadKeys = destinations.loadKeys();
  }

  /** Starts on a file's sheets. */
  void expect(List<Grid> grids) {
    besideCombinations = grids.stream().anyMatch(grid -> RfemLayout.isCombination(grid.name()));
  }

  /** The table that starts at a row, or null. A header that is nearly one of ours is refused. */
  @Nullable LoadLayout tableAt(Row above, Row row, TableScan scan, boolean underOtherTitle) {
    Place place = scan.grid().place().atLine(row.number());
    List<ColumnMap> fitting = maps.stream().filter(map -> map.fits(row)).toList();
    if (fitting.size() > 1) {
      throw new Refusal(
          place,
          "columns.two",
          fitting.get(0).spec().place().text(),
          fitting.get(1).spec().place().text());
    }
    if (fitting.size() == 1) {
      mapsUsed.add(fitting.get(0).spec().place());
      return new MappedLayout(fitting.get(0), row, scan, destinations);
    }
    List<Heading> headings = Heading.in(row);
    LoadLayout layout =
        Stream.<Supplier<@Nullable LoadLayout>>of(
                () -> FemDesignLayout.of(above, row, headings, scan, destinations),
                () -> RfemLayout.of(above, row, headings, scan, destinations, besideCombinations),
                () -> JointReactionsLayout.of(above, row, headings, scan, destinations),
                () -> RobotLayout.of(row, headings, scan, destinations),
                () ->
                    underOtherTitle && !destinations.fallback().isEmpty()
                        ? null
                        : OwnLayout.of(row, headings, scan, destinations))
            .map(Supplier::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (layout == null && OwnLayout.isNear(headings, loadKeys)) {
      throw new Refusal(place, "loads.nearlyOurs", Nearest.clip(String.join(", ", row.cells())));
    }
    if (layout == null && !underOtherTitle) {
      maps.forEach(map -> map.refuseNearMiss(row, place));
    }
    return layout;
  }

  /** Tells of each map that no table had. */
  List<Text> notices() {
    return maps.stream()
        .map(map -> map.spec().place())
        .filter(place -> !mapsUsed.contains(place))
        .<Text>map(place -> new Problem(place, Text.of("columns.unused")))
        .toList();
  }
}
