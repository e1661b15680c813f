package org.npairs.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;

/** What any way of adding distances owes the columns that were there. */
final class OtherColumns {
    private OtherColumns() {}

    /** The graph must have a distance of 6.5 from 0 to 2. */
    static void assertUntouched(SparkSession spark, UnaryOperator<Dataset<Row>> withDistance) {
        // These values do not survive a round trip through Java's own types.
        Dataset<Row> pairs = spark.range(2)
                .selectExpr(
                        "0 as source",
                        "2 as target",
                        "collate(if(id = 0, 'Mill', 'MILL'), 'UTF8_LCASE') as place",
                        "date'1582-10-10' as day",
                        "timestamp'1000-01-01 00:00:00.000001' as at",
                        "make_interval(0, 14, 0, 3, 0, 0, 1.5) as span",
                        "interval '14' month as months",
                        "'left' as twin",
                        "'right' as twin",
                        "'mine' as s",
                        "'mine' as hub");
        Dataset<Row> answered = withDistance.apply(pairs.as("p"));
        assertThat(answered.drop("distance").schema()).isEqualTo(pairs.schema());

        String[] texts = {"string(day)", "string(at)", "string(span)", "string(months)", "s", "hub"};
        assertThat(answered.where("place = 'mill'").selectExpr(texts).collectAsList())
                .hasSize(2)
                .isEqualTo(pairs.selectExpr(texts).collectAsList());
        assertThat(answered.select(pairs.col("source"), answered.col("p.target"), answered.col("distance"))
                        .first())
                .isEqualTo(RowFactory.create(0, 2, 6.5));
    }
}
