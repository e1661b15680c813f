package org.npairs.algorithms.paper;

import static org.npairs.memory.region.MemoryBudget.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.npairs.MemoryLimitException;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.steps.LayerBuilder;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;

/**
 * What to do about a build that does not fit. The need that it names is that of the whole build, never that of the step
 * that happened to fail, so that the next try succeeds. Finding it stays within the limit.
 */
record MemoryAdvice(
        long graphBytes,
        BuildOptions options,
        Survey survey,
        Recipe recipe,
        BuildProgress progress,
        MemoryScope scope) {
    /** The values of k worth trying for a smaller index. Past the last, the fixed costs are all that is left. */
    private static final int[] FALLBACK_KS = {2, 3, 4, 5, 6, 7, 9, 12};

    /** A sample can be low. */
    private static final double MARGIN = 1.3;

    int[] higherKs() {
        int preferred = recipe.preferredK();
        return IntStream.of(FALLBACK_KS)
                .filter(k -> k > preferred && options.levels() == null)
                .toArray();
    }

    /** Explains why the build with the preferred k stopped. */
    MemoryLimitException refusal(MemoryLimitException stop) {
        long limit = stop.limitBytes();
        if (stop.neededBytes() <= limit) {
            return stop; // The system refused, and not the budget.
        }
        int k = recipe.preferredK();
        OptionalLong measured = measuredNeed(k);
        double whole = measured.isPresent()
                ? (double) measured.getAsLong()
                : (double) graphBytes + MemoryEstimate.guess(options, k, survey, progress, scope);
        long need = withMargin(Math.max(whole, (double) stop.neededBytes()));
        String build = "Building the index with k = " + k + " needs ";
        // The guess is safe to build under, but often several times too high to show.
        String message = measured.isPresent()
                ? build + "about " + describe(need) + ", but the memory limit is " + describe(limit) + ". "
                        + otherK(limit) + MemoryBudget.howToRaise(need)
                : build + "more than the memory limit of " + describe(limit)
                        + ", which leaves no room even to measure the need (the graph alone takes "
                        + describe(graphBytes) + "). " + otherK(limit)
                        + "Raise the limit with --max-memory or maxMemory().";
        return new MemoryLimitException(message, need, limit);
    }

    private String otherK(long limit) {
        int[] ks = higherKs();
        // An open k has been tried at each of them.
        for (int i = 0; i < ks.length && options.k() != BuildOptions.AUTO_K; i++) {
            long need = withMargin((double) measuredNeed(ks[i]).orElse(limit));
            if (need <= limit) {
                return "k = " + ks[i] + " would fit, in about " + describe(need) + ". ";
            }
        }
        return ks.length == 0 ? "" : "No higher k fits either. ";
    }

    private static long withMargin(double bytes) {
        return (long) Math.ceil(bytes * MARGIN);
    }

    /** Returns the peak over all layers by a sample of each, or nothing if the limit leaves no room for those. */
    private OptionalLong measuredNeed(int k) {
        MemoryBudget budget = scope.budget();
        if (graphBytes > budget.limit()) {
            return OptionalLong.empty();
        }
        List<MemoryEstimate> layers = new ArrayList<>();
        List<Long> peaks = new ArrayList<>();
        try (MemoryScope attempt = scope.child()) {
            recipe.forEachLayer(k, attempt, attempt, plan -> {
                MemoryEstimate layer;
                try (MemoryScope trial = attempt.child()) {
                    layer = MemoryEstimate.bySample(new LayerBuilder(plan, progress.silent(), trial), trial);
                }
                long earlier = layers.stream().mapToLong(MemoryEstimate::kept).sum();
                peaks.add(budget.limit() - budget.available() + earlier + layer.roomyPeak());
                layers.add(layer);
            });
            return peaks.stream().mapToLong(Long::longValue).max();
        } catch (MemoryLimitException noRoom) {
            return OptionalLong.empty();
        }
    }
}
