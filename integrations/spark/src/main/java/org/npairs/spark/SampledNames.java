package org.npairs.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.npairs.VertexNames;

/**
 * Which of the ids that a reader asks about are vertices: all that it needs of a graph to tell the columns of a list of
 * pairs. Tasks carry it, so they decide as the driver did, and a partitioned index is asked for many ids at once.
 */
final class SampledNames implements VertexNames, Serializable {
    private static final long serialVersionUID = 1;

    /** A graph's ids: whether they are numbers, and which of some it has. */
    record Lookup(boolean numeric, UnaryOperator<Set<String>> known) {
        static Lookup of(VertexNames names) {
            return new Lookup(names.isNumeric(), ids -> {
                Set<String> known = new HashSet<>(ids);
                known.removeIf(id -> names.vertexOf(id) == NOT_FOUND);
                return known;
            });
        }
    }

    private final boolean numeric;
    private final HashMap<String, Boolean> answers = new HashMap<>();
    private final HashSet<String> open = new HashSet<>();
    private boolean settled;

    SampledNames(boolean numeric) {
        this.numeric = numeric;
    }

    /** Looks up what has been asked since the last call, and returns false if that was nothing. */
    boolean learn(Lookup graph) {
        settled = open.isEmpty();
        Set<String> known = settled ? Set.of() : graph.known().apply(open);
        open.forEach(id -> answers.put(id, known.contains(id)));
        open.clear();
        return !settled;
    }

    @Override
    public boolean isNumeric() {
        return numeric;
    }

    @Override
    public int vertexOf(long id) {
        return vertexOf(Long.toString(id));
    }

    @Override
    public int vertexOf(String name) {
        if (!settled && !answers.containsKey(name)) {
            open.add(name);
        }
        return answers.getOrDefault(name, !settled) ? 0 : NOT_FOUND;
    }

    @Override
    public long idOf(int vertex) {
        throw new IndexOutOfBoundsException("A sample of ids does not number them");
    }

    @Override
    public String nameOf(int vertex) {
        return Long.toString(idOf(vertex));
    }
}
