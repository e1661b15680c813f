package org.npairs.io.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;
import org.npairs.io.text.ReadOptions;

/** Knows what people call the columns of a list. Letter case, spaces, punctuation and units in brackets are ignored. */
public final class ColumnNames {

    /** Words for the two ends, the most telling first: beside any of the others, start and end are times. */
    private static final List<List<String>> END_WORDS = List.of(
            List.of("source", "target"),
            List.of("src", "dst"),
            List.of("src", "tgt"),
            List.of("u", "v"),
            List.of("origin", "destination"),
            List.of("orig", "dest"),
            List.of("1", "2"),
            List.of("from", "to"),
            List.of("a", "b"),
            List.of("init", "term"),
            List.of("tail", "head"),
            List.of("s", "t"),
            List.of("start", "end"));

    private static final Pattern NODE = Pattern.compile("(?:node|vertex)(?:id|name|no|number|index)?");
    private static final Pattern DEFAULT = Pattern.compile("(?:c|col|column|field|f|v|var|x|unnamed)(\\d{1,5})");
    private static final Pattern VERTEX = Pattern.compile(NODE + "|id");
    private static final Pattern VERTEX_LIST =
            Pattern.compile("id|vertices|nodes|name|label|(?:source|target|origin|destination)(?:s|id)?");

    /** What may stand beside such a word, by rank: station_id is a better vertex than station_name. */
    private static final List<Pattern> NOUNS = List.of(VERTEX, Pattern.compile(".*id"), Pattern.compile(".*"));

    private static final Pattern NOT_A_VERTEX = Pattern.compile(
            ".*(?:time|date|year|hour|itude|coord|weight|cost|length|type).*|.*(?:day|lat|lon|lng)|[xyzt]|ts|at|port");
    private static final Pattern BOOKKEEPING = Pattern.compile("|(?:edge|link|arc|row|pair|query|e|f|g|osm|object)?id"
            + "|edge|link|pair|key|index|idx|no|nr|row|seq|unnamed\\d+|indexlevel\\d+"
            + "|t|ts|time|year|month|day|epoch|unix.*|.*timestamp.*|.*date.*|created.*|since|(?:start|end)(?:time)?");

    private static final Set<String> INDEX_NAMES = Set.of("", "index", "Unnamed: 0");
    private static final int LISTED = 20;

    private ColumnNames() {}

    /** Returns the columns of a pair of names such as from and to, StartNodeID and EndNodeID, or city1 and city2. */
    public static @Nullable Ends ends(List<String> header) {
        List<Ends> all = allEnds(header, 1);
        return all.isEmpty() ? null : all.get(0);
    }

    /** Returns up to so many such pairs, the most telling first. */
    static List<Ends> allEnds(List<String> header, int most) {
        List<String> names = new ArrayList<>();
        for (String name : header) {
            names.add(Numerals.isNumber(name) ? "" : Vocabulary.normal(name));
        }
        List<Ends> found = new ArrayList<>();
        for (Pattern nouns : NOUNS) {
            for (List<String> words : END_WORDS) {
                for (int source = 0; source < names.size() && found.size() < most; source++) {
                    int target = partner(names, names.get(source), words, nouns);
                    if (target >= 0 && !isListed(found, source, target)) {
                        found.add(new Ends(source, target, false));
                    }
                }
            }
        }
        return found;
    }

    /** Returns whether the second name points at another of the first, as toCOMID does at COMID and parent_id at id. */
    public static boolean isSuccessor(String source, String target) {
        String own = Vocabulary.normal(source);
        String other = Vocabulary.normal(target);
        return other.equals("to" + own)
                || other.equals("ds" + own)
                || (own.endsWith("id")
                        && (other.matches("nextdown(?:id)?|parent|downstream(?:id)?")
                                || other.equals("parent" + own)
                                || other.equals("next" + own)));
    }

    /** Returns the columns that are ends where no better names are: a thing and its successor, or a matrix's row and column. */
    static @Nullable Ends lastResort(List<String> header) {
        for (int source = 0; source < Math.min(header.size(), LISTED); source++) {
            String name = header.get(source);
            for (int target = 0; !name.isEmpty() && target < Math.min(header.size(), 5 * LISTED); target++) {
                if (isSuccessor(name, header.get(target))
                        || (name + " " + header.get(target)).matches("(?i)rows? col(?:umn)?s?")) {
                    return new Ends(source, target, target == source + 1 && header.size() == source + 3);
                }
            }
        }
        return null;
    }

    /** Returns the columns that are named like one of the two ends, with no partner: a destination beside source and target. */
    static List<Ends> halfRivals(List<String> header, Ends ends) {
        List<Ends> rivals = new ArrayList<>();
        for (int column = 0; column < header.size(); column++) {
            String name = Vocabulary.normal(header.get(column)).replaceFirst("(?:node)?(?:id)?$", "");
            for (List<String> words : END_WORDS) {
                if (name.length() > 1
                        && words.contains(name)
                        && !words.contains("start")
                        && column != ends.source()
                        && column != ends.target()) {
                    rivals.add(
                            words.get(0).equals(name)
                                    ? new Ends(column, ends.target(), false)
                                    : new Ends(ends.source(), column, false));
                    break;
                }
            }
        }
        return rivals;
    }

    /** Returns whether two names are made of words that belong together, unlike source and to. */
    static boolean arePartners(String source, String target) {
        String one = Vocabulary.normal(source);
        String other = Vocabulary.normal(target);
        for (List<String> words : END_WORDS) {
            boolean leads = one.startsWith(words.get(0)) && other.startsWith(words.get(1));
            boolean trails = one.endsWith(words.get(0)) && other.endsWith(words.get(1));
            if ((leads || trails)
                    && one.length() - words.get(0).length()
                            == other.length() - words.get(1).length()) {
                return true;
            }
        }
        return false;
    }

    /** Returns two columns whose names mark a row as a header, though they do not settle the ends; or null. */
    public static @Nullable Ends endsOfHeader(List<String> header) {
        int first = header.get(0).isEmpty() ? 1 : 0;
        if (header.size() - first >= 2 && areDefaults(header.subList(first, header.size()))) {
            return new Ends(first, first + 1, false);
        }
        for (int column = 0; column + 1 < header.size(); column++) {
            if (header.get(column).matches("\\D{4,}")
                    && Vocabulary.areRoles(header.get(column), header.get(column + 1))) {
                return new Ends(column, column + 1, false);
            }
        }
        return null;
    }

    /** Returns whether these are the names that a program makes up, such as _c0, column0 or V1 and their successors. */
    static boolean areDefaults(List<String> names) {
        for (int column = 0; column < names.size(); column++) {
            Matcher made = DEFAULT.matcher(Vocabulary.normal(names.get(column)));
            if (!made.matches() || Math.abs(Integer.parseInt(made.group(1)) - column) > 1) {
                return false;
            }
        }
        return !names.isEmpty();
    }

    /** Returns whether the names are 0, 1 and so on, perhaps after that of an index. */
    public static boolean areNumerals(List<String> names) {
        int first = !names.isEmpty() && INDEX_NAMES.contains(names.get(0)) ? 1 : 0;
        for (int column = first; column < names.size(); column++) {
            if (!names.get(column).equals(String.valueOf(column - first))) {
                return false;
            }
        }
        return names.size() > 1;
    }

    private static int partner(List<String> names, String name, List<String> words, Pattern nouns) {
        String word = words.get(0);
        boolean numbered = word.equals("1") || word.equals("a");
        boolean leads = name.startsWith(word) && !numbered;
        if (!leads && !name.endsWith(word)) {
            return -1;
        }
        String noun = leads ? name.substring(word.length()) : name.substring(0, name.length() - word.length());
        boolean telling = numbered || word.length() > 1 || nouns == VERTEX;
        boolean fits = noun.isEmpty()
                ? !numbered
                : telling
                        && nouns.matcher(noun).matches()
                        && !NOT_A_VERTEX.matcher(noun).matches();
        if (!fits
                || (numbered
                        && (Numerals.isNumber(noun) || names.contains(noun + "0") || names.contains(noun + "3")))) {
            return -1;
        }
        int own = names.indexOf(leads ? words.get(1) + noun : noun + words.get(1));
        for (int i = 0; own < 0 && word.length() > 1 && i < END_WORDS.size(); i++) {
            String other = END_WORDS.get(i).get(1);
            own = other.length() > 1 ? names.indexOf(leads ? other + noun : noun + other) : -1;
        }
        return own;
    }

    /** Returns the first column with a usual name for single vertices, or else the given one. */
    public static int vertexColumn(List<String> header, int otherwise) {
        for (Pattern usual : List.of(NODE, VERTEX_LIST)) {
            for (int column = 0; column < header.size(); column++) {
                if (usual.matcher(Vocabulary.normal(header.get(column))).matches()) {
                    return column;
                }
            }
        }
        return otherwise;
    }

    /** Returns whether a name is that of an edge id, a key or a time, which is neither a vertex nor a weight. */
    public static boolean isBookkeeping(String name) {
        return BOOKKEEPING.matcher(Vocabulary.normal(name)).matches();
    }

    /** Returns the column of this name, spelled exactly or else loosely, or -1. */
    public static int indexOf(List<String> header, String wanted) {
        int exact = header.indexOf(wanted);
        String loose = Vocabulary.normal(wanted);
        for (int column = 0; exact < 0 && !loose.isEmpty() && column < header.size(); column++) {
            if (Vocabulary.normal(header.get(column)).equals(loose)) {
                return column;
            }
        }
        return exact;
    }

    /** Returns the column that the user gave by name or by number from 1. */
    public static int require(List<String> header, int width, String wanted, Origin input) throws Refusal {
        int named = indexOf(header, wanted);
        long number = Numerals.count(wanted);
        if (named >= 0 || (number >= 1 && number <= width)) {
            return named >= 0 ? named : (int) number - 1;
        }
        throw input.error(
                0,
                "There is no column " + Refusal.quote(wanted) + (header.isEmpty() ? ", and no header was found." : "."),
                "Give " + (header.isEmpty() ? "" : "one of " + list(header) + ", or ") + "a number from 1 to " + width
                        + ".");
    }

    public static String list(List<String> names) {
        String listed = names.stream().limit(LISTED).map(Refusal::quote).collect(Collectors.joining(", "));
        return names.size() > LISTED ? listed + ", ..." : listed;
    }

    static boolean isNode(String name) {
        return NODE.matcher(Vocabulary.normal(name)).find();
    }

    private static boolean isListed(List<Ends> list, int source, int target) {
        for (Ends ends : list) {
            if (ends.source() == source && ends.target() == target) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a column is an end by its name, or by the user's word. */
    public static boolean isEnd(List<String> header, int column, ReadOptions options) {
        Ends ends = ends(header);
        String name = header.get(column);
        return (ends != null && (ends.source() == column || ends.target() == column))
                || name.equals(options.sourceColumn)
                || name.equals(options.targetColumn);
    }
}
