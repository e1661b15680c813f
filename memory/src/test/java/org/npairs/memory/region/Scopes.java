package org.npairs.memory.region;

public final class Scopes {
    /** Whether this run of the tests has Agrona's flag and the Vector API. */
    public static final boolean WITH_FLAGS = Boolean.getBoolean("npairs.test.flags");

    private Scopes() {}

    public static MemoryScope unlimited() {
        return new MemoryScope(new MemoryBudget(Long.MAX_VALUE));
    }
}
