package org.npairs.python;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.npairs.Answers;
import org.npairs.ProgressListener;
import org.npairs.Request;
import org.npairs.Route;
import org.npairs.io.spi.Zones;

/** Writes the answers of a request straight into NumPy's arrays. Routes wait here until their total length is known. */
public final class ArraySink implements Consumer<Answers> {
    private final Request request;
    private final SharedArray answers;
    private final SharedArray lowerBounds;
    private final Zones zones;
    private final ProgressListener progress;
    private final List<int[]> routes = new ArrayList<>();

    /** The answers are booleans if the request has a limit. An array that it does not want may be empty. */
    public ArraySink(
            Request request, SharedArray answers, SharedArray lowerBounds, Zones zones, ProgressListener progress) {
        this.request = request;
        this.answers = answers;
        this.lowerBounds = lowerBounds;
        this.zones = zones;
        this.progress = progress;
        progress.onProgress("answering", 0);
    }

    @Override
    public void accept(Answers block) {
        if (request.limit().isPresent()) {
            boolean[] within = block.within();
            for (int i = 0; i < within.length; i++) {
                answers.putBoolean(block.first() + i, within[i]);
            }
        } else {
            answers.put(block.first(), block.distances());
        }
        if (request.wantsLowerBounds()) {
            lowerBounds.put(block.first(), block.lowerBounds());
        }
        if (request.wantsRoutes()) {
            for (Route route : block.routes()) {
                routes.add(zones.shown(route.vertices()));
            }
        }
        progress.onProgress("answering", (double) (block.first() + block.count()) / (double) request.size());
    }

    /** Writes where each route ends if they lie one after another, and returns where the last does. */
    public long writeRouteEnds(SharedArray ends) {
        long end = 0;
        for (int i = 0; i < routes.size(); i++) {
            end += routes.get(i).length;
            ends.putLong(i, end);
        }
        return end;
    }

    /** Writes the vertices of all routes as 32 bits, and lets go of them. */
    public void writeRoutes(SharedArray vertices) {
        long end = 0;
        for (int[] stops : routes) {
            vertices.put(end, stops);
            end += stops.length;
        }
        routes.clear();
    }
}
