package org.npairs.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.expressions.SparkUserDefinedFunction;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.DistanceReader;
import org.npairs.Request;
import org.npairs.VertexNames;
import scala.Function2;
import scala.Option;
import scala.jdk.javaapi.CollectionConverters;

/**
 * What is asked of each pair, and of which index. It is a Scala function, so that Spark does not wrap it and {@link
 * PushedConditionRule} can find it in a plan.
 *
 * @param tolerance null for plain estimates
 */
record Question(Shipment index, @Nullable Double tolerance, boolean unknownIsNull)
        implements Serializable, Function2<@Nullable Object, @Nullable Object, @Nullable Double> {

    Question lenient() {
        return new Question(index, tolerance, true);
    }

    UserDefinedFunction asFunction(String name) {
        Option<Encoder<?>> anyType = Option.empty();
        return new SparkUserDefinedFunction(
                this,
                DataTypes.DoubleType,
                CollectionConverters.asScala(List.of(anyType, anyType)).toList(),
                Option.empty(),
                Option.apply(name),
                true,
                true);
    }

    @Override
    public @Nullable Double apply(@Nullable Object sourceId, @Nullable Object targetId) {
        DistanceReader reader = index.mapped().readers().get();
        int source = vertexOf(sourceId, reader.graph().names());
        int target = vertexOf(targetId, reader.graph().names());
        if (source == VertexNames.NOT_FOUND || target == VertexNames.NOT_FOUND) {
            return null;
        }
        if (tolerance != null) {
            return reader.distance(source, target, tolerance);
        }
        // As in a request, an estimate without a guarantee is no answer.
        return index.mapped().oracle().info().algorithm() == Algorithm.LANDMARKS
                ? reader.distance(source, target, DistanceReader.EXACT)
                : reader.distance(source, target);
    }

    Request about(int[] sources, int[] targets) {
        Request pairs = Request.pairs(sources, targets);
        return tolerance == null ? pairs : pairs.withTolerance(tolerance);
    }

    /** Returns the vertex of an id, or {@link VertexNames#NOT_FOUND} where the answer is to be null. */
    int vertexOf(@Nullable Object id, VertexNames names) {
        if (id == null) {
            return VertexNames.NOT_FOUND;
        }
        int vertex = Ids.vertexOf(id, names);
        if (vertex == VertexNames.NOT_FOUND && !unknownIsNull) {
            throw Ids.unknown(id);
        }
        return vertex;
    }
}
