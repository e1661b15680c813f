package org.npairs.memory.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.npairs.IndexFileException;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;

class PartsTest {
    @TempDir
    Path folder;

    private IndexReader written(int version, MemoryScope scope) throws IOException {
        Manifest manifest = new Manifest().needsVersion(version);
        manifest.part("first").add(1).add(scope.allocate(10));
        manifest.part("unknown").add(scope.allocate(20));
        manifest.part("last").add(2).add(3).add(scope.allocate(30));
        IndexWriter.write(manifest, folder.resolve("index"));
        return new IndexReader(folder.resolve("index"), scope);
    }

    @Test
    void partsAreReadInAnyOrderAndNeverPastTheirEnd() throws IOException {
        try (MemoryScope scope = new MemoryScope(new MemoryBudget(1 << 20));
                IndexReader reader = written(3, scope)) {
            assertThat(reader.enter("last").nextLong()).isEqualTo(2);
            assertThat(reader.nextRegion().size()).isEqualTo(30);
            assertThat(reader.enter("first").nextLong()).isEqualTo(1);
            assertThatThrownBy(reader::nextLong).isInstanceOf(IndexFileException.class);
            assertThat(reader.has("other")).isFalse();
            assertThatThrownBy(() -> reader.enter("other")).hasMessageContaining("no part named other");
        }
    }

    @Test
    void anEarlierVersionKeepsOnlyTheirOrder() throws IOException {
        try (MemoryScope scope = new MemoryScope(new MemoryBudget(1 << 20));
                IndexReader reader = written(2, scope)) {
            assertThat(reader.has("first")).isFalse();
            assertThat(reader.enter("first").nextLong()).isEqualTo(1);
            assertThat(reader.enter("last").nextLong()).isEqualTo(2);
        }
    }
}
