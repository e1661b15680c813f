package org.npairs.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.ExperimentalMethods;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.catalyst.expressions.SubqueryExpression;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Generate;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.rules.Rule;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Keeps the SQL function from failing on rows that the query drops. Spark pushes conditions below joins, aggregates,
 * windows and generators. So once it has done so, each call in the condition of a join, or in one below a step that drops
 * rows, is made to give null for an unknown id.
 *
 * <p>The function cannot be held in place instead. If it is marked as not deterministic, Spark refuses it inside an
 * aggregate and in {@code ON}; if marked as one that throws, Spark still moves it when it reorders joins.
 */
final class PushedConditionRule extends Rule<LogicalPlan> {
    private PushedConditionRule() {}

    static synchronized void addTo(SparkSession spark) {
        ExperimentalMethods optimizer = spark.experimental();
        List<Rule<LogicalPlan>> rules = new ArrayList<>(CollectionConverters.asJava(optimizer.extraOptimizations()));
        if (rules.stream().noneMatch(PushedConditionRule.class::isInstance)) {
            rules.add(new PushedConditionRule());
            optimizer.extraOptimizations_$eq(CollectionConverters.asScala(rules).toList());
        }
    }

    @Override
    public LogicalPlan apply(LogicalPlan plan) {
        if (plan instanceof Filter || plan instanceof Generate) {
            return plan.mapChildren(PushedConditionRule::soften);
        }
        return plan instanceof Join ? soften(plan) : plan.mapChildren(this::apply);
    }

    private static LogicalPlan soften(LogicalPlan plan) {
        LogicalPlan below = plan.mapChildren(PushedConditionRule::soften);
        return below instanceof Filter || below instanceof Join
                ? below.mapExpressions(PushedConditionRule::softenCalls)
                : below;
    }

    private static Expression softenCalls(Expression condition) {
        Expression inner = condition.mapChildren(PushedConditionRule::softenCalls);
        if (inner instanceof ScalaUDF call && call.function() instanceof Question asked && !asked.unknownIsNull()) {
            return call.copy(
                    asked.lenient(),
                    call.dataType(),
                    call.children(),
                    call.inputEncoders(),
                    call.outputEncoder(),
                    call.udfName(),
                    call.nullable(),
                    call.udfDeterministic());
        }
        // Partition pruning copies one side of a join into a condition on the other.
        return inner instanceof SubqueryExpression query ? query.withNewPlan(soften(query.plan())) : inner;
    }
}
