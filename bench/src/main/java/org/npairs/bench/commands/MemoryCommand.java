package org.npairs.bench.commands;

import java.io.IOException;
import java.util.List;
import org.npairs.bench.contenders.OracleContender;
import org.npairs.bench.measuring.MarkdownTable;
import org.npairs.bench.measuring.MemoryWatch;
import org.npairs.bench.measuring.Result;
import org.npairs.bench.measuring.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "memory", description = "Shows the size of the index and the peak memory of its build.")
public final class MemoryCommand extends RaceCommand {
    @Parameters(paramLabel = "GRAPH", arity = "1..*", description = GRAPHS)
    private List<String> graphs = List.of();

    @Override
    void run() throws IOException, InterruptedException {
        MarkdownTable<Result> table = new MarkdownTable<Result>()
                .column("Graph", Result::graphName)
                .column("Graph alone", r -> Units.megabytes(r.workload().graphBytes()))
                .column("Index with graph", r -> Units.megabytes(r.figures().sizeInBytes()))
                .column("Bytes a vertex", Result::bytesPerVertex)
                .column("Peak off the heap", r -> Units.megabytes(peak(r).offHeapBytes()))
                .column("Peak with the heap", r -> Units.megabytes(peak(r).heldBytes()))
                .column(
                        "That / index",
                        r -> Units.times(
                                (double) peak(r).heldBytes() / r.figures().sizeInBytes()))
                .column("Peak of the process", r -> Units.megabytes(peak(r).residentBytes()));
        raceOnAll(graphs, List.of(OracleContender.defaults()))
                .report(out(), "Memory with default options", List.of(table));
    }

    private static MemoryWatch.Peak peak(Result result) {
        return result.figures().build().peak();
    }
}
