package org.npairs.io;

import java.util.Arrays;
import java.util.List;
import org.npairs.io.formats.AdjacencyListParser;
import org.npairs.io.formats.AdjacencyMatrixParser;
import org.npairs.io.formats.DimacsParser;
import org.npairs.io.formats.EdgeListParser;
import org.npairs.io.formats.GmlParser;
import org.npairs.io.formats.GraphSyntax;
import org.npairs.io.formats.GraphmlParser;
import org.npairs.io.formats.LglParser;
import org.npairs.io.formats.MatrixMarketParser;
import org.npairs.io.formats.MetisParser;
import org.npairs.io.formats.PajekParser;
import org.npairs.io.formats.SifParser;
import org.npairs.io.formats.TntpParser;

/** The formats of graph files. */
public enum GraphFormat {
    /** One edge to a row: CSV, TSV and blank-separated lists, among them SNAP, KONECT, networkx, Gephi and OSMnx. */
    EDGE_LIST(EdgeListParser.SYNTAX, "edges", "edgelist", "csv", "tsv", "snap", "konect", "networkx"),
    /** An edge list with a {@code cost} and perhaps a {@code reverse_cost}, where a negative cost means no edge. */
    PGROUTING(EdgeListParser.SYNTAX, "pgrouting"),
    /** The {@code .gr} files of the DIMACS shortest-path challenge. */
    DIMACS(DimacsParser.SYNTAX, "dimacs", "gr"),
    /** Adjacency lists, one line to a vertex. */
    METIS(MetisParser.SYNTAX, "metis"),
    /** A square matrix in Matrix Market's coordinate or array layout. */
    MATRIX_MARKET(MatrixMarketParser.SYNTAX, "matrix-market", "mtx"),
    /** The network files of Transportation Networks for Research. */
    TNTP(TntpParser.SYNTAX, "tntp"),
    /** GraphML. */
    GRAPHML(GraphmlParser.SYNTAX, "graphml"),
    /** The Graph Modelling Language. */
    GML(GmlParser.SYNTAX, "gml"),
    /** Pajek's {@code .net} files. */
    PAJEK(PajekParser.SYNTAX, "pajek", "net"),

    /** An edge list in Parquet. It needs {@code org.npairs:npairs-parquet} on the class path. */
    PARQUET(EdgeListParser.SYNTAX, "parquet"),
    /** A vertex and its neighbours on each line, or networkx's multiline form of that. */
    ADJACENCY_LIST(AdjacencyListParser.SYNTAX, "adjacency-list", "adjlist"),
    /** A square table of weights, as CSV or between blanks. */
    ADJACENCY_MATRIX(AdjacencyMatrixParser.SYNTAX, "adjacency-matrix", "adjmatrix"),
    /** Cytoscape's simple interaction format. */
    SIF(SifParser.SYNTAX, "sif"),
    /** The Large Graph Layout format. */
    LGL(LglParser.SYNTAX, "lgl");

    @SuppressWarnings("ImmutableEnumChecker") // A syntax has no state.
    final GraphSyntax syntax;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> names;

    GraphFormat(GraphSyntax syntax, String... names) {
        this.syntax = syntax;
        this.names = List.of(names);
    }

    /**
     * Returns the format with this name or alias, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static GraphFormat named(String name) {
        for (GraphFormat format : values()) {
            for (String own : format.names) {
                if (own.replace("-", "").equalsIgnoreCase(name.replaceAll("[-_ ]", ""))) {
                    return format;
                }
            }
        }
        throw new IllegalArgumentException(
                "There is no format '" + name + "'. Choose from " + Arrays.toString(values()) + ".");
    }

    /** Returns the name that {@code --format} takes, such as {@code matrix-market}. */
    @Override
    public String toString() {
        return names.get(0);
    }
}
