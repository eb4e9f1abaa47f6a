package fi.pykala.rulebook;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.lang.Typesetter;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.PlainTable;
import fi.pykala.rulebook.read.RuleFolder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's headings for a person: what each column means, its symbol and its unit. */
public final class Headings {
  private static final Map<String, String> COMMON =
      Map.of("Source", "column.source", "Applies to every", "column.every");

  private Headings() {}

  /** A heading for each column. The meaning is on a line of its own. */
  public static List<String> of(Rulebook book, Table table, Lang lang) {
    if (table.isPlain()) {
      return table.columns().stream()
          .map(column -> PlainTable.words(column.heading()).in(lang))
          .toList();
    }
    // A family's tables have the words of its method, also before it can be used.
    String path = book.folder().pathOf(table.place());
    Stream<RuleSet> method =
        book.guides().stream()
            .filter(
                guide ->
                    !guide.like().isEmpty()
                        && path.startsWith(RuleFolder.TABLES + "/" + guide.id() + "/"))
            .flatMap(guide -> book.sets(book.guide(guide.like(), guide.place())).stream());
    List<RuleSet> users =
        Stream.concat(
                method,
                book.guides().stream()
                    .flatMap(guide -> book.sets(guide).stream())
                    .filter(
                        rules ->
                            rules.tables().stream()
                                .anyMatch(used -> used.place().equals(table.place()))))
            .toList();
    return IntStream.range(0, table.columns().size())
        .mapToObj(
            i -> {
              Table.Column column = table.columns().get(i);
              String own = column.heading();
              Optional<String> words =
                  users.stream()
                      .flatMap(rules -> meaning(rules, table, i).stream())
                      .map(text -> text.in(lang))
                      .findFirst();
              if (words.isEmpty()) {
                return COMMON.containsKey(own) ? Text.of(COMMON.get(own)).in(lang) : own;
              }
              if (!column.isNumeric()) {
                return lang == Lang.EN
                    ? own
                    : words.get() + own.replaceFirst("^.*?( [A-Z] x .*)?$", "$1");
              }
              String sign =
                  column.operator().matches("[<>]=?")
                      ? " " + Typesetter.sign(column.operator(), true)
                      : "";
              return words.get()
                  + "\n"
                  + SymbolName.of(column.symbol(), lang).plain()
                  + sign
                  + (column.unit().isEmpty() ? "" : " [" + column.unit() + "]");
            })
        .toList();
  }

  private static Optional<Text> meaning(RuleSet rules, Table table, int index) {
    String symbol = table.columns().get(index).symbol();
    Field input = rules.names().input(symbol);
    if (rules.wording().has("columns", symbol)) {
      return Optional.of(rules.wording().column(symbol));
    }
    if (input != null) {
      return Optional.of(input.label());
    }
    return rules.wording().has("symbols", symbol) && !rules.wording().isHidden(symbol)
        ? Optional.of(rules.wording().symbol(symbol))
        : Optional.empty();
  }
}
