package org.npairs.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.ExperimentalMethods;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.catalyst.expressions.SubqueryExpression;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.rules.Rule;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Keeps the SQL function from failing on rows that a join drops. Spark pushes conditions below joins, so once it has
 * done so, each call in a condition at or below a join is made to give null for an unknown id.
 *
 * <p>The function cannot be held in place instead. If it is marked as not deterministic, Spark refuses it inside an
 * aggregate and in {@code ON}; if marked as one that throws, Spark still moves it when it reorders joins.
 */
final class JoinConditionRule extends Rule<LogicalPlan> {
    private JoinConditionRule() {}

    static synchronized void addTo(SparkSession spark) {
        ExperimentalMethods optimizer = spark.experimental();
        List<Rule<LogicalPlan>> rules = new ArrayList<>(CollectionConverters.asJava(optimizer.extraOptimizations()));
        if (rules.stream().noneMatch(JoinConditionRule.class::isInstance)) {
            rules.add(new JoinConditionRule());
            optimizer.extraOptimizations_$eq(CollectionConverters.asScala(rules).toList());
        }
    }

    @Override
    public LogicalPlan apply(LogicalPlan plan) {
        return plan instanceof Join ? soften(plan) : plan.mapChildren(this::apply);
    }

    private static LogicalPlan soften(LogicalPlan plan) {
        LogicalPlan below = plan.mapChildren(JoinConditionRule::soften);
        return below instanceof Filter || below instanceof Join
                ? below.mapExpressions(JoinConditionRule::softenCalls)
                : below;
    }

    private static Expression softenCalls(Expression condition) {
        Expression inner = condition.mapChildren(JoinConditionRule::softenCalls);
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
