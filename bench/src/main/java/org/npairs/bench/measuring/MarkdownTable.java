package org.npairs.bench.measuring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Markdown table that is padded to read well in a terminal too. Its first column is text, the others figures. */
public final class MarkdownTable<R> {
    private record Column<R>(String heading, Function<R, String> cell) {}

    private final List<Column<R>> columns = new ArrayList<>();

    public MarkdownTable<R> column(String heading, Function<R, String> cell) {
        columns.add(new Column<>(heading, cell));
        return this;
    }

    public String render(List<R> rows) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(Column::heading).toList());
        rows.forEach(row ->
                lines.add(columns.stream().map(column -> column.cell.apply(row)).toList()));
        int[] widths = IntStream.range(0, columns.size())
                .map(c -> lines.stream().mapToInt(line -> line.get(c).length()).reduce(3, Math::max))
                .toArray();
        lines.add(
                1,
                IntStream.range(0, widths.length)
                        .mapToObj(c -> "-".repeat(widths[c] - 1) + (c == 0 ? "-" : ":"))
                        .toList());
        return lines.stream().map(line -> pad(line, widths)).collect(Collectors.joining());
    }

    private static String pad(List<String> cells, int[] widths) {
        return IntStream.range(0, widths.length)
                .mapToObj(c -> {
                    String padding = " ".repeat(widths[c] - cells.get(c).length());
                    return c == 0 ? cells.get(c) + padding : padding + cells.get(c);
                })
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
