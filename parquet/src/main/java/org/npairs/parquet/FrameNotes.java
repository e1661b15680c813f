package org.npairs.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.jspecify.annotations.Nullable;

/** What pandas and Arrow note in a footer because Parquet has no type for it: the unit of a duration, and an index. */
final class FrameNotes {
    /** An index of evenly spaced numbers, which pandas does not store as a column. */
    record RangeIndex(String name, long start, long step) {}

    private static final List<String> UNITS = List.of("seconds", "milliseconds", "microseconds", "nanoseconds");
    private static final int DURATION = 18;

    private final Map<String, String> units = new HashMap<>();
    private String pandas = "";

    FrameNotes(FileMetaData footer) {
        for (KeyValue note : Objects.requireNonNullElse(footer.getKey_value_metadata(), List.<KeyValue>of())) {
            if (note.isSetValue() && note.getKey().equals("pandas")) {
                pandas = note.getValue();
            } else if (note.isSetValue() && note.getKey().equals("ARROW:schema")) {
                try {
                    readSchema(ByteBuffer.wrap(Base64.getDecoder().decode(note.getValue()))
                            .order(ByteOrder.LITTLE_ENDIAN));
                } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
                    // The values can be read without it.
                }
            }
        }
    }

    /** Arrow's schema is a FlatBuffer: a message holds a schema, which holds fields of a name, a kind and a type. */
    private void readSchema(ByteBuffer bytes) {
        int message = follow(bytes, bytes.getInt(0) == -1 ? 2 * Integer.BYTES : Integer.BYTES);
        int fields = follow(bytes, slot(bytes, follow(bytes, slot(bytes, message, 2)), 1));
        for (int i = 1; i <= bytes.getInt(fields); i++) {
            int field = follow(bytes, fields + i * Integer.BYTES);
            if (bytes.get(slot(bytes, field, 2)) == DURATION) {
                int name = follow(bytes, slot(bytes, field, 0));
                int unit = slot(bytes, follow(bytes, slot(bytes, field, 3)), 0);
                units.put(
                        UTF_8.decode(bytes.slice(name + Integer.BYTES, bytes.getInt(name)))
                                .toString(),
                        UNITS.get(unit < 0 ? 1 : bytes.getShort(unit)));
            }
        }
    }

    private static int follow(ByteBuffer bytes, int at) {
        return at + bytes.getInt(at);
    }

    /** Returns where a member of a FlatBuffer's table lies, or -1 if it has its default. */
    private static int slot(ByteBuffer bytes, int table, int member) {
        int offsets = table - bytes.getInt(table);
        int entry = (2 + member) * Short.BYTES;
        int offset = entry < bytes.getShort(offsets) ? bytes.getShort(offsets + entry) : 0;
        return offset == 0 ? -1 : table + offset;
    }

    String unitOf(String column) {
        return units.getOrDefault(column, "");
    }

    /** Returns the index if it has a name. */
    @Nullable
    RangeIndex rangeIndex() {
        Matcher index = Pattern.compile("\"index_columns\": ?\\[(\\{[^{}]*+})").matcher(pandas);
        String entry = index.find() ? index.group(1) : "";
        String name = member(entry, "name", "\"([^\"\\\\]++)\"");
        String start = member(entry, "start", "(-?\\d{1,18})");
        String step = member(entry, "step", "(-?\\d{1,18})");
        return name.isEmpty() || start.isEmpty() || step.isEmpty()
                ? null
                : new RangeIndex(name, Long.parseLong(start), Long.parseLong(step));
    }

    private static String member(String object, String key, String value) {
        Matcher member = Pattern.compile('"' + key + "\": ?" + value).matcher(object);
        return member.find() ? member.group(1) : "";
    }
}
