package org.npairs.spark;

import static org.apache.spark.sql.functions.rand;
import static org.apache.spark.sql.functions.udf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.npairs.Graph;
import org.npairs.algorithms.Oracles;
import org.npairs.verify.RandomGraphs;

class SparkGraphsTest {
    private static final long ID_GAP = 10_000_000_000L;

    private final SparkSession spark = LocalSpark.session();

    @Test
    void shuffledRowsGiveTheGraphTheyCameFrom() {
        List<Row> rows = new ArrayList<>();
        try (Graph original = RandomGraphs.roadLike(500, 1)) {
            original.forEachEdge((u, v, weight) -> rows.add(RowFactory.create(v * ID_GAP, u * ID_GAP, weight)));
            Dataset<Row> edges = spark.createDataFrame(rows, StructType.fromDDL("a long, b long, cost double"))
                    .repartition(3, rand(1));
            try (Graph gathered = SparkGraphs.fromEdges(edges, "a", "b", "cost")) {
                assertThat(gathered.edgeCount()).isEqualTo(original.edgeCount());
                original.forEachEdge((u, v, weight) -> {
                    assertThat(gathered.weight(u, v)).isEqualTo(weight);
                    assertThat(gathered.names().idOf(v)).isEqualTo(v * ID_GAP);
                });
            }
        }
    }

    @Test
    void takesTextIdsLoopsAndParallelEdges() {
        Dataset<Row> edges = edges("('x', 7, 5), ('x', 7, 2), ('007', 7, 1), ('9', 9, 1)");
        try (Graph weighted = SparkGraphs.fromEdges(edges, "a", "b", "cost");
                Graph unweighted = SparkGraphs.fromEdges(edges, "a", "b")) {
            assertThat(List.of(0, 1, 2, 3)).map(weighted.names()::nameOf).containsExactly("007", "7", "9", "x");
            assertThat(weighted.edgeCount()).isEqualTo(2);
            assertThat(weighted.weight(1, 3)).isEqualTo(2);
            assertThat(unweighted.weight(1, 3)).isEqualTo(1);
        }
    }

    @Test
    void arcsKeepTheirDirection() {
        Dataset<Row> rows = edges("(1, 2, 5), (2, 1, 7), (2, 3, 1)");
        try (Graph weighted = SparkGraphs.fromArcs(rows, "a", "b", "cost");
                Graph unweighted = SparkGraphs.fromArcs(rows, "a", "b")) {
            assertThat(Oracles.solve(weighted, new int[] {0, 1, 2}, new int[] {2, 0, 0}))
                    .containsExactly(6, 7, Double.POSITIVE_INFINITY);
            assertThat(unweighted.edgeCount()).isEqualTo(3);
            assertThat(unweighted.isWeighted()).isFalse();
        }
    }

    @Test
    void noRowsGiveAnEmptyGraph() {
        try (Graph graph = SparkGraphs.fromEdges(edges("(1, 2, 3)").limit(0), "a", "b")) {
            assertThat(graph.vertexCount()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (5, null, 1)          | [5,null,1.0] holds a null
            (5, 6, null)          | [5,6,null] holds a null
            (5, 6, -1)            | [5,6,-1.0] needs a weight from 0
            (5, 6, double("NaN")) | [5,6,NaN] needs a weight from 0
            (5.5, 6, 1)           | column a is of type decimal
            """)
    void namesABadRow(String row, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SparkGraphs.fromEdges(edges("(1, 2, 3), " + row), "a", "b", "cost"))
                .withMessageContaining(message);
    }

    @Test
    void noticesIdsThatChangeBetweenReads() {
        Column clock = udf((UDF0<Long>) System::nanoTime, DataTypes.LongType).apply();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SparkGraphs.fromEdges(spark.range(1).withColumn("b", clock), "id", "b"))
                .withMessageContaining("localCheckpoint");
    }

    private Dataset<Row> edges(String values) {
        return spark.sql("select * from values " + values + " as edges(a, b, cost)");
    }
}
