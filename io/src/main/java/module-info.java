/** Graph and pair files in, answers out. */
@SuppressWarnings("requires-automatic") // Agrona has no module descriptor.
module org.npairs.io {
    requires static org.jspecify;
    requires transitive org.npairs.core;
    requires org.npairs.memory;
    requires org.agrona;
    requires java.xml;
    requires de.siegmar.fastcsv;
    requires ch.randelshofer.fastdoubleparser;
    requires org.apache.commons.compress;
    requires org.tukaani.xz;
    requires com.github.luben.zstd_jni;

    exports org.npairs.io;
    exports org.npairs.io.spi;

    uses org.npairs.io.spi.TableFormat;
}
