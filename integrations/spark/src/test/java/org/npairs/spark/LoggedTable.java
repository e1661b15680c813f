package org.npairs.spark;

import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.sources.RelationProvider;
import org.apache.spark.sql.sources.TableScan;
import org.apache.spark.sql.types.StructType;

/** Stands in for Hudi's reader: of a folder, it gives only the table {@code live}. */
public final class LoggedTable implements DataSourceRegister, RelationProvider {
    @Override
    public String shortName() {
        return "hudi";
    }

    @Override
    public BaseRelation createRelation(SQLContext context, scala.collection.immutable.Map<String, String> options) {
        return new Live(context, context.read().parquet(options.apply("path") + "/live"));
    }

    private static final class Live extends BaseRelation implements TableScan {
        private final SQLContext context;
        private final Dataset<Row> rows;

        Live(SQLContext context, Dataset<Row> rows) {
            this.context = context;
            this.rows = rows;
        }

        @Override
        public SQLContext sqlContext() {
            return context;
        }

        @Override
        public StructType schema() {
            return rows.schema();
        }

        @Override
        public RDD<Row> buildScan() {
            return rows.rdd();
        }
    }
}
