package org.npairs.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** Rows of text under a header. The first columns hold words and are set left; the rest hold numbers. */
final class ReportTable {
    private final int wordColumns;
    private final List<List<String>> rows = new ArrayList<>();

    ReportTable(int wordColumns, String... header) {
        this.wordColumns = wordColumns;
        add(header);
    }

    void add(String... cells) {
        rows.add(List.of(cells));
    }

    String asText() {
        return rows.stream().map(this::line).collect(Collectors.joining());
    }

    private String line(List<String> row) {
        return IntStream.range(0, row.size())
                .mapToObj(column -> padded(row.get(column), column))
                .collect(Collectors.joining("  ", "", "\n"));
    }

    private String padded(String cell, int column) {
        int width =
                rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
        String padding = " ".repeat(width - cell.length());
        return column < wordColumns ? cell + padding : padding + cell;
    }

    Element asHtml() {
        Element table = new Element("table");
        for (int r = 0; r < rows.size(); r++) {
            Element row = table.appendElement("tr");
            for (int column = 0; column < rows.get(r).size(); column++) {
                row.appendElement(r == 0 ? "th" : "td")
                        .addClass(column < wordColumns ? "word" : "number")
                        .text(rows.get(r).get(column));
            }
        }
        return table;
    }
}
