package org.npairs.io.text;

import java.util.regex.Pattern;
import org.npairs.io.spi.Refusal;

/** Names the formats that are not read, each with a way to get an edge list out of it. */
public final class ForeignFormats {

    /**
     * For each format: a pattern for its first bytes, read as Latin-1; its name; and the way out. The first that fits counts.
     */
    private static final String FORMATS = """
            version https://git-lfs
              a Git LFS pointer: Run git lfs pull.
            ARROW1|FEA1
              Arrow or Feather: Convert it with pandas: pd.read_feather(FILE).to_parquet('edges.parquet').
            ORC.*\\x00
              ORC: Convert it with pandas: pd.read_orc(FILE).to_parquet('edges.parquet').
            PK\\x03\\x04.{26}[\\w.]+\\.npy
              a NumPy archive: Convert a sparse matrix: scipy.io.mmwrite('graph.mtx', scipy.sparse.load_npz(FILE)).
            \\x93NUMPY
              a NumPy array: Convert it: np.savetxt('graph.csv', np.load(FILE), fmt='%s', delimiter=',').
            PK\\x03\\x04|.{257}ustar|\\xd0\\xcf\\x11\\xe0
              a zip or tar archive, or a workbook: Unpack the file you want, or save it as CSV.
            .{6}OSMHeader
              OpenStreetMap's .osm.pbf: Run 'osmium cat FILE -o map.osm', and convert that with OSMnx: \
            ox.save_graphml(ox.graph_from_xml('map.osm'), 'map.graphml').
            (?:<\\?xml[^>]*>)?\\s*<osm\\b
              OpenStreetMap XML: Convert it with OSMnx: ox.save_graphml(ox.graph_from_xml(FILE), 'map.graphml').
            (?:<\\?xml[^>]*>)?\\s*<gexf\\b
              GEXF: Convert it with networkx: nx.write_gml(nx.read_gexf(FILE), 'graph.gml').
            SQLite format 3|\\x00\\x00'\\n
              a GeoPackage, an SQLite database or a shapefile: Export its edges: 'ogr2ogr edges.csv FILE LAYER'.
            \\x80[\\x02-\\x05]|\\x89HDF|MATLAB \\d|Obj\\x01|(?:RDX\\d\\n)?X\\n\\x00
              a pickle, or HDF5, MATLAB, Avro or R data: Load it where it was saved, and write its edges as CSV.
            ply\\s+format |OFF\\s+\\d+ \\d+ \\d+\\s|solid [^\\n]*\\s+facet |(?:\\s*+(?:#|mtllib |[og] )[^\\n]*+)*+(?:\\s*+v(?: +-?\\d[\\d.e+-]*){3}[^\\n]*+){3}
              a mesh of faces: List its edges, with the vertices from 0: m = trimesh.load_mesh(FILE, process=False); \
            np.savetxt('edges.txt', np.c_[m.edges_unique, m.edges_unique_length]).
            (?i)\\s*<(?:!doctype )?html
              a web page: Download the file that it links to.
            \\s*[{\\[]\\s*["\\[{]
              JSON: Export a CSV edge list; from a list of records, by pd.read_json(FILE).to_csv('edges.csv').
            (?i)\\s*(?:strict )?(?:di)?graph\\b[^\\n]*\\s*\\{\\s
              Graphviz DOT: Convert it with networkx: nx.write_edgelist(nx.nx_pydot.read_dot(FILE), 'edges.txt').
            """;

    /** How lists, DIMACS and Matrix Market start, which spares them the patterns. */
    private static final Pattern USUAL = Pattern.compile("[\\d%]|[cp] |[\\w\"]*+[,;\\t]");

    private ForeignFormats() {}

    public static void refuse(String start, Origin input) throws Refusal {
        if (start.indexOf(0) < 0 && USUAL.matcher(start).lookingAt()) {
            return;
        }
        String[] rows = FORMATS.split("\n", -1);
        for (int i = 0; i + 1 < rows.length; i += 2) {
            if (Pattern.compile(rows[i], Pattern.DOTALL).matcher(start).lookingAt()) {
                String[] words = rows[i + 1].strip().split(": ", 2);
                throw input.error(0, "This is " + words[0] + ", which is not read.", words[1]);
            }
        }
    }
}
