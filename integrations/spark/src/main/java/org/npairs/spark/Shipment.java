package org.npairs.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerApplicationEnd;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Sweep;
import org.npairs.algorithms.Oracles;

/**
 * What a task carries in place of an index: handles to the blocks of its file. The first task on an executor puts the
 * file together and maps it for all the others.
 *
 * @param name the application and the fingerprint, so that one index is never taken for another
 */
record Shipment(String name, Sweep sweep, BroadcastFile file) implements Serializable {
    private static final Map<String, Shipment> SENT_FROM_HERE = new HashMap<>();
    private static final Map<String, Mapped> MAPPED_HERE = new ConcurrentHashMap<>();

    /** Spark gives a task one core. A pool of one starts no thread: the caller does the work. */
    private static final ForkJoinPool CALLER_ONLY = new ForkJoinPool(1);

    /** An open index, with a reader for each task thread so that they share no counter. */
    record Mapped(DistanceOracle oracle, ThreadLocal<DistanceReader> readers) {}

    static synchronized Shipment send(SparkContext context, DistanceOracle oracle, int blockBytes) throws IOException {
        Path scratch = BroadcastFile.scratchFile(context);
        String name = context.applicationId() + "-" + oracle.info().fingerprint();
        Shipment shipment = SENT_FROM_HERE.get(name);
        if (shipment == null) {
            try {
                oracle.save(scratch);
                shipment = new Shipment(name, oracle.info().sweep(), BroadcastFile.of(context, scratch, blockBytes));
            } finally {
                Files.deleteIfExists(scratch);
            }
            SENT_FROM_HERE.put(name, shipment);
            context.addSparkListener(new SparkListener() {
                @Override
                public void onApplicationEnd(SparkListenerApplicationEnd end) {
                    forget(name);
                }
            });
        }
        return shipment;
    }

    /** An executor ends with its application, but the driver's JVM may go on to run another. */
    private static synchronized void forget(String name) {
        SENT_FROM_HERE.remove(name);
        Mapped mapped = MAPPED_HERE.remove(name);
        if (mapped != null) {
            mapped.oracle().close();
        }
    }

    Mapped mapped() {
        Mapped mapped = MAPPED_HERE.get(name);
        return mapped != null ? mapped : MAPPED_HERE.computeIfAbsent(name, absent -> map());
    }

    private Mapped map() {
        DistanceOracle oracle = file.mapHere(
                local -> Oracles.opener(local).sweep(sweep).pool(CALLER_ONLY).open());
        return new Mapped(oracle, ThreadLocal.withInitial(oracle::newReader));
    }
}
