package org.npairs.verify;

import static org.assertj.core.api.Assertions.fail;

import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.npairs.Algorithm;
import org.npairs.Graph;
import org.npairs.Guarantee;
import org.npairs.Sweep;
import org.npairs.algorithms.steps.Step;

/** The oracle whose hierarchy lies inside a set S, on which {@code sparsified} rests. */
class ParameterizedOracleTest {
    private interface Surplus {
        double of(PlainBunches bunches, int u, int v);
    }

    /** Takes a random share of the vertices out of S, from none to nearly all. */
    @Provide
    Arbitrary<Instance> insideASet() {
        return Arbitraries.oneOf(Instances.random(Weights::haveOneAnswer), Instances.pendantPaths())
                .map(instance -> {
                    Random random = new Random(instance.seed());
                    double outside = random.nextDouble();
                    return new Instance(
                            instance.k(),
                            instance.levels().stream()
                                    .map(level -> random.nextDouble() < outside / (level + 1) ? -1 : level)
                                    .toList(),
                            instance.edges());
                });
    }

    @Property(seed = "1")
    void pivotsAddTwiceTheDistanceOfTheNearerEndToS(@ForAll("insideASet") Instance instance) {
        check(
                instance,
                Set.of(Step.PIVOT_LOOKUP),
                new Variant(Algorithm.THORUP_ZWICK, Sweep.FULL),
                (bunches, u, v) -> 2 * Math.min(bunches.height(0, u), bunches.height(0, v)));
    }

    @Property(seed = "2")
    void heavyEdgeAddsFourTimesTheDistanceOfThePathToS(@ForAll("insideASet") Instance instance, @ForAll boolean full) {
        Sweep sweep = full ? Sweep.FULL : Sweep.PIVOTS;
        check(
                instance,
                Set.of(Step.VERTEX, Step.HEAVY_EDGE),
                new Variant(Algorithm.HEAVY_EDGE, sweep),
                (bunches, u, v) -> 4
                        * bunches.vertices()
                                .filter(x -> bunches.d(u, x) + bunches.d(x, v) <= bunches.d(u, v) * (1 + 1e-15))
                                .mapToDouble(x -> bunches.height(0, x))
                                .max()
                                .orElseThrow());
    }

    private static void check(Instance instance, Set<Step> steps, Variant variant, Surplus surplus) {
        int k = instance.k();
        double stretch =
                Guarantee.of(variant.algorithm(), k, variant.sweep(), true).stretch();
        try (Graph graph = instance.graph();
                KernelParts kernel = new KernelParts(graph)) {
            Rounding rounding = new Rounding(graph);
            Reference reference = new Reference(graph, k, instance.levelArray());
            DistanceFunction answers = kernel.parameterized(k, instance.levelArray(), steps, variant.sweep());
            Contract.answersLike(graph, answers, reference.answers(variant), variant);
            for (int u = 0; u < graph.vertexCount(); u++) {
                for (int v = 0; v < u; v++) {
                    double d = reference.bunches.d(u, v);
                    double limit = stretch * d + surplus.of(reference.bunches, u, v);
                    double answer = answers.distance(u, v);
                    if (!rounding.atMost(d, answer) || !rounding.atMost(answer, limit)) {
                        fail("The answer for (%d, %d) is %s, outside %s to %s", u, v, answer, d, limit);
                    }
                }
            }
        }
    }
}
