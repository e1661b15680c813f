package org.npairs.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.npairs.VertexNames;
import org.npairs.io.output.RowOutput;
import org.npairs.io.text.InputFile;

/**
 * What {@code npairs-parquet} provides. It is a jar of its own because Apache Parquet's jars share packages, which no
 * module may require. It is looked for only when a file needs it.
 */
public interface ParquetSupport {
    InputTable read(InputFile input) throws IOException;

    RowOutput write(OutputStream out, VertexNames names) throws IOException;

    /** Returns the provider. Its absence is an error of the input, if there is one. */
    static ParquetSupport load(@Nullable InputFile input) throws IOException {
        Module own = ParquetSupport.class.getModule();
        if (own.isNamed()) {
            for (String name : own.getPackages()) {
                own.addExports(name, own.getClassLoader().getUnnamedModule());
            }
        }
        Iterator<ParquetSupport> found = ServiceLoader.load(ParquetSupport.class, ParquetSupport.class.getClassLoader())
                .iterator();
        if (found.hasNext()) {
            return found.next();
        }
        String problem = "Parquet needs a further library.";
        String remedy = "Put org.npairs:npairs-parquet on the class path.";
        throw input == null ? new IOException(problem + " " + remedy) : input.error(0, problem, remedy);
    }
}
