package org.npairs.io.spi;

import java.io.Serializable;
import java.util.List;

/** What to do about a file, as data. A front end words the settings in it, since each has its own way to make them. */
public sealed interface Remedy extends Serializable {
    /** Words a setting and its value, which may be empty. */
    interface Wording {
        String word(Setting setting, String value);
    }

    /** What a user can set. The last three belong to the process, and the others to a reader. */
    enum Setting implements Remedy {
        FORMAT,
        SOURCE_COLUMN,
        TARGET_COLUMN,
        COLUMN,
        HEADER,
        DELIMITER,
        ENCODING,
        TRANSPOSED,
        COMMENTS,
        WEIGHT_COLUMN,
        UNWEIGHTED,
        DIRECTED,
        DIRECTION_COLUMN,
        DIRECTION_CODES,
        REVERSE_COLUMN,
        CLOSED,
        MISSING,
        ZEROS,
        MATCH_NAMES,
        DECIMAL_MARK,
        VERTEX_NAMES,
        ON_UNKNOWN,
        MAX_MEMORY,
        HEAP,
        TEMPORARY_FOLDER,
        UNPACKER;

        public Remedy to(Object value) {
            return new Choice(this, value.toString());
        }

        @Override
        public String in(Wording wording) {
            return wording.word(this, "");
        }
    }

    /** A setting with a value. */
    record Choice(Setting setting, String value) implements Remedy {
        @Override
        public String in(Wording wording) {
            return wording.word(setting, value);
        }
    }

    /** Text in which each pair of braces stands for the next of the parts. */
    record Phrase(String text, List<Remedy> parts) implements Remedy {
        @Override
        public String in(Wording wording) {
            String[] pieces = text.split("\\{}", parts.size() + 1);
            StringBuilder words = new StringBuilder(pieces[0]);
            for (int i = 1; i < pieces.length; i++) {
                words.append(parts.get(i - 1).in(wording)).append(pieces[i]);
            }
            return words.toString();
        }
    }

    static Remedy of(String text, Remedy... parts) {
        return new Phrase(text, List.of(parts));
    }

    default Remedy then(String text, Remedy... parts) {
        return of("{}{}", this, of(text, parts));
    }

    String in(Wording wording);
}
