package org.npairs.bench.jmh;

import java.util.function.LongToDoubleFunction;
import net.openhft.chronicle.core.values.LongValue;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.values.Values;
import org.agrona.collections.Long2LongHashMap;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.HubTable;
import org.npairs.memory.store.HubTableBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One look-up in the H table, and in two general maps that hold the same entries. The tables go with the fork. */
@SuppressWarnings("NullAway.Init") // JMH runs the set-up first.
@Fork(
        value = 1,
        jvmArgsAppend = {
            // All for Chronicle Map, and given to the other two alike.
            "-Dchronicle.analytics.disable=true",
            "-Dchronicle.announcer.disable=true",
            "--add-exports=java.base/jdk.internal.ref=ALL-UNNAMED",
            "--add-exports=java.base/sun.nio.ch=ALL-UNNAMED",
            "--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED",
            "--add-opens=jdk.compiler/com.sun.tools.javac=ALL-UNNAMED",
            "--add-opens=java.base/java.io=ALL-UNNAMED",
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "--add-opens=java.base/java.lang.reflect=ALL-UNNAMED",
            "--add-opens=java.base/java.util=ALL-UNNAMED"
        })
public class HubTableBenchmark extends Defaults {
    private static final long ABSENT = -1;

    public enum Store {
        NPAIRS,
        AGRONA,
        CHRONICLE
    }

    @Param
    public Store store;

    @Param({"true", "false"})
    public boolean hit;

    @Param("260000")
    public int hubs;

    private LongToDoubleFunction table;
    private long[] probes;
    private int next;

    @Setup
    public void fill() {
        HubEntries entries = new HubEntries(hubs);
        table = switch (store) {
            case NPAIRS -> npairs(entries, hubs);
            case AGRONA -> agrona(entries);
            case CHRONICLE -> chronicle(entries);
        };
        probes = entries.checkedProbes(hit, table);
    }

    @Benchmark
    public double get() {
        return table.applyAsDouble(probes[next++ & (COLD_KEYS - 1)]);
    }

    private static LongToDoubleFunction npairs(HubEntries entries, int hubs) {
        MemoryScope scope = new MemoryScope(new MemoryBudget(MemoryBudget.defaultLimit()));
        try (MemoryScope temporary = scope.child()) {
            HubTableBuilder builder = new HubTableBuilder(hubs, HubEntries.LONGEST, true, scope, temporary);
            HubTableBuilder.RowWriter writer = builder.newRowWriter();
            double[] lengths = new double[hubs];
            for (int row = 0; row < hubs; row++) {
                int[] columns = entries.columnsOf(row);
                for (int column : columns) {
                    lengths[column] = (double) HubEntries.length(HubEntries.key(row, column));
                }
                writer.write(row, columns, columns.length, lengths);
            }
            HubTable table = builder.layOut(scope);
            builder.moveRows(0, hubs);
            return key -> table.get(HubEntries.row(key), HubEntries.column(key));
        }
    }

    private static LongToDoubleFunction agrona(HubEntries entries) {
        Long2LongHashMap map = new Long2LongHashMap(ABSENT);
        for (long key : entries.keys()) {
            map.put(key, HubEntries.length(key));
        }
        return key -> {
            long length = map.get(key);
            return length == ABSENT ? Double.POSITIVE_INFINITY : (double) length;
        };
    }

    /** Keys and values are reused flyweights, which is Chronicle Map's way to a look-up without garbage. */
    private static LongToDoubleFunction chronicle(HubEntries entries) {
        ChronicleMap<LongValue, LongValue> map = ChronicleMap.of(LongValue.class, LongValue.class)
                .entries(entries.keys().length)
                .create();
        LongValue wanted = Values.newHeapInstance(LongValue.class);
        LongValue length = Values.newHeapInstance(LongValue.class);
        for (long key : entries.keys()) {
            wanted.setValue(key);
            length.setValue(HubEntries.length(key));
            map.put(wanted, length);
        }
        return key -> {
            wanted.setValue(key);
            LongValue found = map.getUsing(wanted, length);
            return found == null ? Double.POSITIVE_INFINITY : (double) found.getValue();
        };
    }
}
