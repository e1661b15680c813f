package org.npairs.io;

import java.util.Arrays;
import java.util.List;

/** The formats of graph files. */
public enum GraphFormat {
    /** One edge to a row: CSV, TSV and blank-separated lists, among them SNAP, KONECT, networkx, Gephi and OSMnx. */
    EDGE_LIST("edges", "edgelist", "csv", "tsv", "snap", "konect", "networkx"),
    /** An edge list with a {@code cost} and perhaps a {@code reverse_cost}, where a negative cost means no edge. */
    PGROUTING("pgrouting"),
    /** The {@code .gr} files of the DIMACS shortest-path challenge. */
    DIMACS("dimacs", "gr"),
    /** Adjacency lists, one line to a vertex. */
    METIS("metis"),
    /** A square matrix in Matrix Market's coordinate or array layout. */
    MATRIX_MARKET("matrix-market", "mtx"),
    /** The network files of Transportation Networks for Research. */
    TNTP("tntp"),
    /** GraphML. */
    GRAPHML("graphml"),
    /** The Graph Modelling Language. */
    GML("gml"),
    /** Pajek's {@code .net} files. */
    PAJEK("pajek", "net"),

    /** An edge list in Parquet. It needs {@code org.npairs:npairs-parquet} on the class path. */
    PARQUET("parquet"),
    /** A vertex and its neighbours on each line, or networkx's multiline form of that. */
    ADJACENCY_LIST("adjacency-list", "adjlist"),
    /** A square table of weights, as CSV or between blanks. */
    ADJACENCY_MATRIX("adjacency-matrix", "adjmatrix"),
    /** Cytoscape's simple interaction format. */
    SIF("sif"),
    /** The Large Graph Layout format. */
    LGL("lgl");

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot change.
    private final List<String> names;

    GraphFormat(String... names) {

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
