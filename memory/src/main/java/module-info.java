/** Bytes off the heap. Internal to npairs: nothing here is exported to applications. */
// Agrona has no module descriptor, and the siblings named below are compiled after this module.
@SuppressWarnings({"module", "requires-automatic"})
module org.npairs.memory {
    requires static org.jspecify;
    requires transitive org.npairs.core;
    requires org.agrona;
    requires jdk.management;
    requires jdk.unsupported;

    exports org.npairs.memory.region to
            org.npairs.algorithms,
            org.npairs.io;
    exports org.npairs.memory.graph to
            org.npairs.algorithms,
            org.npairs.io;
    exports org.npairs.memory.store to
            org.npairs.algorithms;
    exports org.npairs.memory.simd to
            org.npairs.algorithms;
    exports org.npairs.memory.file to
            org.npairs.algorithms,
            org.npairs.io;
}
