package org.npairs.io.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Tally;

/**
 * A column that says in codes which way a row leads, or that it is closed, and the table of all such names and codes.
 * Codes are read as a set: N is "no" beside Y and "closed" beside FT, and F is "false" beside T alone and "from" beside B.
 */
public final class CodeColumn {
    static final int MOST_CODES = 6;

    private static final Pattern NOISE = Pattern.compile("[ _]|(?<=\\p{L})-(?=\\p{L})|^\\+(?=\\d)|\\.0$");
    private static final String YES = "yes|true|t|y|1|ja|oui|si";
    private static final String NO = "no|false|f|n|0|nein|non";

    /** These mean the same in every set for direction. */
    private static final String WORDS = "forward|forwards|fwd|ab|with|positive|directed|oneway|->|>=forward,"
            + "backward|backwards|reverse|reversed|bwd|ba|against|negative|-1|<-|<=backward,"
            + "both|bothways|bothdirections|twoway|bidirectional|alternating|<->|<>=paired,"
            + "undirected|mutual=both,reversible=reversible,closed=closed,";

    private static final String FLAGS =
            WORDS + "yes|true|1|ja|oui|si=forward,no|false|0|nein|non|2|unknown|blank=paired,3=reversible,";
    private static final String Y_N = FLAGS + "y=forward,n=paired";
    private static final String T_F = FLAGS + "t|y|ft=forward,tf=backward,f=paired";
    private static final String LETTERS = WORDS + "blank|b=paired,f|ft=forward,t|tf=backward,n=closed";
    private static final String SHUT =
            "closed|blocked|impassable|outofservice|abandoned|construction|underconstruction|proposed";

    /** What a name stands for, the most telling first, with the sets of codes that such a column may have. */
    enum Kind {
        DIRECTED("(?:is)?(?:directed|directional|unidirectional)", WORDS + YES + "|blank=forward," + NO + "|2=both"),
        ONE_WAY("(?:is)?oneway(?:street|flag|ind|code)?|einbahn.*|sensunique", Y_N, T_F, LETTERS),
        GEPHI("(?:edge)?type", WORDS + "blank=forward"),
        TWO_WAY(
                "(?:is)?(?:twoway|bidirect(?:ed|ional)|bidir|undirected|bothways|symmetric|mutual|reciprocal|reversible)",
                YES + "=paired," + NO + "|blank=forward"),
        /** GMNS has its dir_flag for the order of shape points, Path4GMNS for direction, and GTFS for in and out. */
        DIRECTION(
                ".*(?:direction|richtung|oneway|dirflag).*|(?:travel|traf|traffic|flow|link|edge)?dir(?:travel|code)?|sens",
                WORDS + "1=forward,0|blank=paired",
                LETTERS,
                Y_N),
        JUNCTION("junction", "roundabout|circular=forward"),
        IN_SERVICE("(?:is)?(?:inservice|passable|traversable)", NO + "=closed"),
        BLOCKED("(?:is)?(?:outofservice|impassable|blocked)", YES + "=closed"),
        /** These may mean something else: a switch that is closed conducts. */
        STATUS(
                "(?:is)?(?:open|active|enabled|access)|.*status",
                SHUT + "|private|inactive|disabled|removed|off|" + NO + "=closed"),
        SHUT_FLAG("(?:is|road)?(?:closed|disabled|inactive|deleted)|closure", SHUT + "|" + YES + "=closed"),
        /** A column of any name is one of the last two kinds by its words. */
        WAY_WORDS("(?!)", LETTERS),
        SHUT_WORDS("(?!)", SHUT + "=closed");

        final Pattern names;

        @SuppressWarnings("ImmutableEnumChecker") // The list cannot change.
        final List<String> sets;

        Kind(String names, String... sets) {
            this.names = Pattern.compile(names);
            this.sets = List.of(sets);
        }

        boolean fits(TableLayout table, int column) {
            if (compareTo(WAY_WORDS) < 0 || table.sample().isNumeric(column)) {
                return names.matcher(table.normal(column)).matches();
            }
            Pattern words = Pattern.compile(
                    this == SHUT_WORDS ? SHUT : "oneway|twoway|bothways|bidirectional|undirected|backward|tf");
            Set<String> values = new HashSet<>(table.sample().values(column));
            return values.size() <= (this == SHUT_WORDS ? 5 * MOST_CODES : MOST_CODES)
                    && values.stream()
                            .anyMatch(value -> words.matcher(key(value)).matches());
        }

        static @Nullable Kind of(String name) {
            String normal = Vocabulary.normal(name);
            for (Kind kind : values()) {
                if (kind.names.matcher(normal).matches()) {
                    return kind;
                }
            }
            return null;
        }

        boolean isDirection() {
            return compareTo(DIRECTION) <= 0 || this == WAY_WORDS;
        }
    }

    final int column;
    final Kind kind;
    final String quoted;

    /** The rows in which this column is closed, or says otherwise than the one that is obeyed. */
    final Tally flagged = new Tally();

    /** Each code so far, as it is spelled, and its meaning; null for one that has none. */
    final Map<String, @Nullable Way> seen = new LinkedHashMap<>();

    private final List<byte[]> spellings = new ArrayList<>();
    private final List<String> spelled = new ArrayList<>();
    private final Map<String, Way> given;
    private Map<String, Way> set;

    CodeColumn(TableLayout table, int column, Kind kind, Map<String, Way> given) {
        this.column = column;
        this.kind = kind;
        this.given = given;
        quoted = table.quoted(column);
        table.sample().rows().forEach(row -> seen.put(row.get(column), null));
        set = parse(kind.sets.get(0));
        widen(seen.keySet().stream().findFirst().orElse(""));
        seen.replaceAll((code, none) -> meaning(set, code));
    }

    /** Reads a list such as {@code F=forward,T|R=backward,blank=both}. */
    public static Map<String, Way> parse(String codes) {
        Map<String, Way> ways = new HashMap<>();
        for (String entry : codes.isEmpty() ? new String[0] : codes.split(",", -1)) {
            int equals = entry.lastIndexOf('=');
            String way = entry.substring(equals + 1).strip().toUpperCase(Locale.ROOT);
            if (equals < 0 || !way.matches("FORWARD|BACKWARD|BOTH|PAIRED|REVERSIBLE|CLOSED")) {
                throw new IllegalArgumentException(Refusal.quote(entry)
                        + " is not a code, an equals sign, and forward, backward, both, paired or closed.");
            }
            for (String code : entry.substring(0, equals).split("\\|", -1)) {
                ways.put(key(code), Way.valueOf(way));
            }
        }
        return ways;
    }

    static String key(String code) {
        return code.isEmpty() || Numerals.isMissingMark(code)
                ? "blank"
                : NOISE.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private @Nullable Way meaning(Map<String, Way> codes, String code) {
        return given.getOrDefault(key(code), codes.get(key(code)));
    }

    /** Moves to the first set that knows one more code, and changes the meaning of none that has been used. */
    private void widen(String code) {
        for (String codes : kind.sets) {
            Map<String, Way> other = parse(codes);
            boolean fits = meaning(other, code) != null;
            for (Map.Entry<String, @Nullable Way> known : seen.entrySet()) {
                Way way = meaning(other, known.getKey());
                fits &= way != null && (known.getValue() == null || known.getValue() == way);
            }
            if (fits) {
                set = other;
                return;
            }
        }
    }

    /** Returns the code in a row. Most rows have one of a few, which are told by their bytes. */
    String codeIn(Cells row) throws Refusal {
        byte[] bytes = row.bytes(column);
        for (int i = 0; bytes != null && i < spellings.size(); i++) {
            byte[] known = spellings.get(i);
            if (Arrays.equals(known, 0, known.length, bytes, row.start(column), row.end(column))) {
                return spelled.get(i);
            }
        }
        String code = row.text(column);
        if (bytes != null && spelled.size() < MOST_CODES) {
            spellings.add(Arrays.copyOfRange(bytes, row.start(column), row.end(column)));
            spelled.add(code);
        }
        return code;
    }

    /** Returns the meaning of a code, or null if it has none beside the others. */
    @Nullable
    Way of(String code) {
        Way way = seen.get(code);
        if (way != null || seen.containsKey(code)) {
            return way;
        }
        if (seen.size() < FirstRows.MOST) {
            widen(code);
            seen.put(code, meaning(set, code));
        }
        return meaning(set, code);
    }

    /** Returns whether some code so far matches a pattern for its key. */
    boolean has(String keys) {
        return seen.keySet().stream().anyMatch(code -> key(code).matches(keys));
    }

    boolean isReadable() {
        return !seen.containsValue(null);
    }

    /** Returns the other plausible meaning of a code that the user has not explained, or null if there is none. */
    @Nullable
    Way rivalOf(String code) {
        Way way = seen.get(code);
        if (given.containsKey(key(code)) || way == null) {
            return null;
        }
        boolean letters = kind == Kind.ONE_WAY && set.containsKey("yes") && code.matches("[FT]");
        if (letters || key(code).equals("2")) {
            return code.equals("F") ? Way.FORWARD : Way.BACKWARD;
        }
        return !key(code).matches("blank|unknown") ? null : way.back ? Way.FORWARD : Way.BOTH;
    }

    /** Returns whether a code leaves the direction open. */
    boolean isVague(String code) {
        return code.isEmpty()
                || Numerals.isMissingMark(code)
                || code.equalsIgnoreCase("unknown")
                || (code.equals("0") && seen.containsKey("2"));
    }
}
