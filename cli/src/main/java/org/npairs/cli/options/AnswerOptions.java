package org.npairs.cli.options;

import java.util.Optional;
import org.npairs.DistanceReader;
import org.npairs.Request;
import org.npairs.io.AnswerWriter;
import picocli.CommandLine.Option;

/** What is asked about each pair. */
public final class AnswerOptions {
    static final String HEADING = "%nAnswering:%n";

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            converter = OptionConverters.Tolerance.class,
            description = "Search until each answer is at most X times the true distance.")
    private Optional<Double> tolerance = Optional.empty();

    @Option(names = "--exact", description = "True distances; the same as --tolerance 1.")
    private boolean exact;

    enum NearPairs {
        exact,
        estimate
    }

    @Option(
            names = "--near-pairs",
            paramLabel = "exact|estimate",
            description = "Whether to search for the true distance of near pairs. Default: exact, unless the index was"
                    + " built with --algorithm or by an older release.")
    private Optional<NearPairs> nearPairs = Optional.empty();

    @Option(names = "--bounds", description = "Add 'lower', which the true distance is not below.")
    public boolean bounds;

    @Option(names = "--paths", description = "Add 'path', a route; the distance is its length.")
    public boolean paths;

    @Option(
            names = "--within",
            paramLabel = "LIMIT",
            converter = OptionConverters.Distance.class,
            description = "Instead of a distance, say exactly whether it is LIMIT or less.")
    public Optional<Double> within = Optional.empty();

    @Option(names = "--raw", description = "Do not guard names that look like spreadsheet formulas.")
    private boolean raw;

    void check(Subcommand command) {
        if (exact && tolerance.isPresent()) {
            throw command.badUsage("--exact is --tolerance 1. Give one of them");
        }
        if (within.isPresent() && (bounds || paths || tolerance.isPresent())) {
            throw command.badUsage(
                    "--within answers only true or false, exactly. Leave out --bounds, --paths and --tolerance");
        }
    }

    /** Returns the factor by which an answer may be too long, if the user has limited it. */
    public Optional<Double> errorAllowed() {
        return exact || within.isPresent() ? Optional.of(DistanceReader.EXACT) : tolerance;
    }

    /** Returns the request that asks these options of some pairs or a matrix. */
    public Request about(Request shape) {
        Request request = errorAllowed().map(shape::withTolerance).orElse(shape);
        request = nearPairs.isPresent() ? request.withExactNearPairs(nearPairs.get() == NearPairs.exact) : request;
        request = bounds ? request.withLowerBounds() : request;
        request = paths ? request.withRoutes() : request;
        return within.isPresent() ? request.within(within.get()) : request;
    }

    public void chooseColumns(AnswerWriter writer) {
        if (bounds) {
            writer.withLowerBounds();
        }
        if (paths) {
            writer.withPaths();
        }
        if (within.isPresent()) {
            writer.asWithin();
        }
        if (raw) {
            writer.raw();
        }
    }
}
