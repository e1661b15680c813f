package org.npairs.spark;

import java.io.Serializable;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.npairs.Answers;
import org.npairs.Request;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.spi.Zones;
import picocli.CommandLine.Option;

/** What the job is to say about each pair, and the columns for that. */
final class Wanted implements Serializable {
    private static final long serialVersionUID = 1;

    @Option(names = "--bounds", description = "Add 'lower', which the true distance is not below.")
    private boolean bounds;

    @Option(names = "--paths", description = "Add 'path', a route; the distance is its length.")
    private boolean paths;

    @Option(
            names = "--within",
            paramLabel = "LIMIT",
            description = "Instead of a distance, say exactly whether it is LIMIT or less.")
    private @Nullable Double within;

    void check(boolean hasTolerance) {
        if (within != null && (bounds || paths || hasTolerance || !(within >= 0))) {
            throw new IllegalArgumentException(
                    "--within takes a limit of 0 or more, and answers only true or false, exactly. Leave out --bounds, --paths and --tolerance.");
        }
    }

    boolean isOnlyDistance() {
        return !bounds && !paths && within == null;
    }

    boolean isExact() {
        return within != null;
    }

    StructType columns() {
        StructType columns = within != null
                ? new StructType().add("within", DataTypes.BooleanType)
                : new StructType().add("distance", DataTypes.DoubleType);
        columns = bounds ? columns.add("lower", DataTypes.DoubleType) : columns;
        return paths ? columns.add("path", DataTypes.StringType) : columns;
    }

    Request of(Request distances) {
        Request request = bounds ? distances.withLowerBounds() : distances;
        request = paths ? request.withRoutes() : request;
        return within != null ? request.within(within) : request;
    }

    void fill(InternalRow cells, Answers block, int answer, Zones zones) {
        cells.update(0, within != null ? (Object) block.within()[answer] : (Object) block.distances()[answer]);
        if (bounds) {
            cells.update(1, block.lowerBounds()[answer]);
        }
        if (paths && block.distances()[answer] < Double.POSITIVE_INFINITY) {
            cells.update(
                    bounds ? 2 : 1,
                    UTF8String.fromString(
                            RowOutput.spell(zones.names(), zones.shown(block.routes()[answer].vertices()))));
        }
    }
}
