package org.npairs.memory.region;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/**
 * The memory limit that Linux puts on this process. Before JDK-8322420 the JVM reads only the process's own control
 * group, but systemd and batch schedulers put the limit on one above it.
 */
final class ControlGroups {
    private ControlGroups() {}

    /** Returns the least limit on the process's group or any above it, or {@link Long#MAX_VALUE} if there is none. */
    static long memoryLimit(Path root) {
        long least = Long.MAX_VALUE;
        try {
            for (String line : Files.readAllLines(root.resolve("proc/self/cgroup"), ISO_8859_1)) {
                String[] fields = line.split(":", 3); // number:controllers:group
                if (fields.length == 3 && fields[1].isEmpty()) {
                    least = Math.min(least, leastAbove(root.resolve("sys/fs/cgroup"), fields[2], "memory.max"));
                } else if (fields.length == 3 && List.of(fields[1].split(",")).contains("memory")) {
                    least = Math.min(
                            least,
                            leastAbove(root.resolve("sys/fs/cgroup/memory"), fields[2], "memory.limit_in_bytes"));
                }
            }
        } catch (IOException | InvalidPathException noGroups) {
            // Not Linux. The JVM's own figure stands.
        }
        return least;
    }

    /** A container may see only the lower end of its group's path, with its own group as the mount. */
    private static long leastAbove(Path mount, String group, String file) {
        long least = Long.MAX_VALUE;
        for (Path folder = Path.of(mount.toString(), group).normalize();
                folder != null && folder.startsWith(mount);
                folder = folder.getParent()) {
            least = Math.min(least, limitIn(folder.resolve(file)));
        }
        return least;
    }

    private static long limitIn(Path file) {
        try {
            return Long.parseLong(Files.readString(file, ISO_8859_1).strip());
        } catch (IOException | NumberFormatException missingOrMax) {
            return Long.MAX_VALUE;
        }
    }
}
