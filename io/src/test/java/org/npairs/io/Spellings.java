package org.npairs.io;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.npairs.Graph;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;

/** Writes a graph on the ids 1 to n in each format, as plainly as the format's description allows. */
final class Spellings {
    private interface EdgeLine {
        String of(int u, int v, double weight);
    }

    private Spellings() {}

    static Graph randomGraph(Random random) {
        int n = 2 + random.nextInt(12);
        GraphBuilder builder =
                Graphs.builder().ids(IntStream.rangeClosed(1, n).asLongStream().toArray());
        builder.edge(0, 1, 7);
        for (int edge = random.nextInt(3 * n); edge > 0; edge--) {
            double weight = random.nextBoolean() ? random.nextInt(5) : Math.pow(10, random.nextDouble(-9, 9));
            builder.edge(random.nextInt(n), random.nextInt(n), weight);
        }
        return builder.build();
    }

    static String of(Graph graph, GraphFormat format) {
        int n = graph.vertexCount();
        long m = graph.edgeCount();
        return switch (format) {
            case EDGE_LIST ->
                "from;to;length\n" + Samples.lines(n, v -> "\"" + (v + 1) + "\";" + (v + 1) + ";0")
                        + edges(
                                graph,
                                (u, v, w) ->
                                        u + ";" + v + ";" + String.valueOf(w).replace('.', ','));
            case PGROUTING ->
                "source,target,cost,reverse_cost\n" + Samples.lines(n, v -> (v + 1) + ",1,-1,-1")
                        + edges(graph, (u, v, w) -> u + "," + v + ",-1," + w);
            case DIMACS -> "p sp " + n + " " + m + "\n" + edges(graph, (u, v, w) -> "a " + u + " " + v + " " + w);
            case METIS -> n + " " + m + " 1\n" + Samples.lines(n, v -> neighbours(graph, v, "%d %s "));
            case MATRIX_MARKET ->
                "%%MatrixMarket matrix coordinate real symmetric\n" + n + " " + n + " " + m + "\n"
                        + edges(graph, (u, v, w) -> v + " " + u + " " + w);
            case TNTP ->
                "<NUMBER OF NODES> " + n + "\n<NUMBER OF LINKS> " + m + "\n<END OF METADATA>\n"
                        + edges(graph, (u, v, w) -> "\t" + u + "\t" + v + "\t99\t" + w + "\t;");
            case GRAPHML ->
                "<graphml><key id='w' for='edge' attr.name='weight'/><graph>\n"
                        + Samples.lines(n, v -> "<node id='" + (v + 1) + "'/>")
                        + edges(graph, "<edge source='%d' target='%d'><data key='w'>%s</data></edge>"::formatted)
                        + "</graph></graphml>";
            case GML ->
                "graph [\n" + Samples.lines(n, v -> "node [ id " + (v + 1) + " label \"v" + v + "\" ]")
                        + edges(graph, "edge [ source %d target %d weight %s ]"::formatted) + "]";
            case PAJEK ->
                "*Vertices " + n + "\n" + Samples.lines(n, v -> (v + 1) + " \"v " + v + "\"") + "*Edges\n"
                        + edges(graph, (u, v, w) -> u + " " + v + " " + w);
            case ADJACENCY_LIST ->
                Samples.lines(n, v -> (v + 1) + " " + graph.degree(v) + neighbours(graph, v, "\n%d {'weight': %s}"));
            case ADJACENCY_MATRIX -> matrix(graph);
            case SIF ->
                Samples.lines(n, v -> (v + 1) + (graph.degree(v) == 0 ? "" : "\tpp" + neighbours(graph, v, "\t%d")));
            case LGL -> Samples.lines(n, v -> "# " + (v + 1) + neighbours(graph, v, "\n%d %s"));
            case PARQUET -> throw new IllegalArgumentException("Parquet is not text");
        };
    }

    private static String matrix(Graph graph) {
        int n = graph.vertexCount();
        String[][] cells = new String[n][n];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, "NA"));
        for (int v = 0; v < n; v++) {
            graph.forEachEdgeOf(v, (from, to, weight) -> cells[from][to] = String.valueOf(weight));
        }
        return Samples.lines(n, v -> "," + (v + 1)).replace("\n", "") + "\n"
                + Samples.lines(n, v -> (v + 1) + "," + String.join(",", cells[v]));
    }

    static String networkx(Graph graph) {
        return edges(graph, "%d %d {'name': 'a, b', 'weight': %s}"::formatted);
    }

    private static String edges(Graph graph, EdgeLine line) {
        StringBuilder text = new StringBuilder();
        graph.forEachEdge(
                (u, v, weight) -> text.append(line.of(u + 1, v + 1, weight)).append('\n'));
        return text.toString();
    }

    private static String neighbours(Graph graph, int vertex, String form) {
        StringBuilder text = new StringBuilder();
        graph.forEachEdgeOf(vertex, (u, v, weight) -> text.append(form.formatted(v + 1, weight)));
        return text.toString();
    }
}
