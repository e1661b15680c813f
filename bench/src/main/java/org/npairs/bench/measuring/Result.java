package org.npairs.bench.measuring;

import org.npairs.bench.contenders.Contender;

/** A contender that finished a workload: one row of a table. */
public record Result(Workload workload, Contender contender, Outcome.Finished figures) {
    public String name() {
        return contender.name();
    }

    public String graphName() {
        return workload.source().name();
    }

    public double buildSeconds() {
        return figures.build().fastest().seconds();
    }

    public double secondsPerPair() {
        return figures.job().secondsPerPair();
    }

    public double meanQuerySeconds() {
        return figures.latency().getMean() / 1e9;
    }

    public double medianQuerySeconds() {
        return figures.latency().getValueAtPercentile(50) / 1e9;
    }

    public double randomStretch() {
        return workload.meanStretch(figures.known().answers(), false);
    }

    double nearStretch() {
        return workload.meanStretch(figures.known().answers(), true);
    }

    public String meanStretches() {
        return Units.stretch(randomStretch()) + " / " + Units.stretch(nearStretch()) + " / "
                + Units.stretch(workload.worstStretch(figures.known().answers()));
    }

    public String bytesPerVertex() {
        return Units.bytesEach(figures.sizeInBytes(), workload.vertices());
    }

    /** Marks a figure that rests on the time of the whole job, if that was extrapolated from a sample. */
    public String marked(String figure) {
        return figures.job().isSample() ? "~" + figure : figure;
    }
}
