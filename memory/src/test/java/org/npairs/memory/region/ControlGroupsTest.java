package org.npairs.memory.region;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlGroupsTest {
    @TempDir
    Path root;

    private void write(String file, String content) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), content + "\n");
    }

    @Test
    void findsTheLeastLimitAboveTheProcess() throws IOException {
        write("proc/self/cgroup", "0::/batch.slice/job:7/task");
        write("sys/fs/cgroup/batch.slice/memory.max", "9000");
        write("sys/fs/cgroup/batch.slice/job:7/memory.max", "5000");
        write("sys/fs/cgroup/batch.slice/job:7/task/memory.max", "max");
        write("sys/fs/cgroup/batch.slice/other/memory.max", "10");
        assertThat(ControlGroups.memoryLimit(root)).isEqualTo(5000);
    }

    @Test
    void readsTheFirstVersionInAContainerThatSeesOnlyItsOwnGroup() throws IOException {
        write("proc/self/cgroup", "5:cpu,cpuacct:/small\n4:memory:/docker/abc\n0::/");
        write("sys/fs/cgroup/memory/memory.limit_in_bytes", "7000");
        write("sys/fs/cgroup/memory/small/memory.limit_in_bytes", "10");
        assertThat(ControlGroups.memoryLimit(root)).isEqualTo(7000);
    }

    @Test
    void findsNoneWithoutGroupsOrOutsideTheMount() throws IOException {
        assertThat(ControlGroups.memoryLimit(root)).isEqualTo(Long.MAX_VALUE);
        write("proc/self/cgroup", "0::/../elsewhere");
        write("sys/fs/elsewhere/memory.max", "10");
        assertThat(ControlGroups.memoryLimit(root)).isEqualTo(Long.MAX_VALUE);
    }
}
