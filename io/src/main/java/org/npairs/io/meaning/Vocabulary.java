package org.npairs.io.meaning;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Weak evidence from the names of columns: enough to favour a reading that the values allow, never to settle one. */
public final class Vocabulary {
    private static final Set<String> ROLES = Set.of(
            "o d",
            "i j",
            "pu do",
            "pickup dropoff",
            "pick drop",
            "home work",
            "left right",
            "parent child",
            "child parent",
            "sender receiver",
            "sender recipient",
            "caller callee",
            "citing cited",
            "subject object",
            "departure arrival",
            "dep arr",
            "first second",
            "von nach",
            "quelle ziel",
            "start ziel",
            "origen destino",
            "origine destination",
            "entry exit",
            "follower followee",
            "regulator target",
            "bait prey");

    private static final Pattern ROW_ID = Pattern.compile("(?:trip|agent|order|request|job|record|od|route|journey|ride"
            + "|flow|sample|case|obs|shipment|delivery|segment|road|way|line|row|edge|link|pair|query)"
            + "(?:id|no|nr|num|number|index|idx)?");

    private static final Pattern QUANTITY = Pattern.compile(
            ".*(?:count|score|amount|volume|demand|flow|freq|speed|capacity|price|distance|weight|hops|label|type).*");

    private static final Pattern NOISE = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]$|[^\\p{L}\\p{N}]");
    private static final Pattern COST =
            Pattern.compile(".*(?:cost|time|speed|dist|length|weight|imped|duration|minutes).*");

    /** What a name has for the way forth, which may be nothing, and in its place for the way back. */
    private static final List<String> WAYS_BACK =
            List.of(("/reverse /reversed /rev /backward /back /return /opposite /ba /tf cost/rcost"
                            + " forward/reverse forward/backward forward/back fwd/bwd fwd/rev fw/bw ab/ba ft/tf uv/vu ij/ji fromto/tofrom")
                    .split(" "));

    private static final int MAX_NAME_LENGTH = 200;

    private Vocabulary() {}

    /** Cuts at punctuation and at changes of case, so that PULocationID gives pu, location and id. */
    private static List<String> words(String name) {
        String start = name.substring(0, Math.min(name.length(), 100));
        String spaced =
                start.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|[^\\p{L}\\p{N}]+", " ");
        return List.of(spaced.strip().toLowerCase(Locale.ROOT).split(" +", -1));
    }

    /** Returns the one word in which two names differ, as "this that"; empty if there is no such word. */
    private static String difference(List<String> one, List<String> other) {
        String found = "";
        for (int i = 0; one.size() == other.size() && i < one.size(); i++) {
            if (!one.get(i).equals(other.get(i))) {
                if (!found.isEmpty()) {
                    return "";
                }
                found = one.get(i) + " " + other.get(i);
            }
        }
        return found;
    }

    /** Returns whether the names differ in a word for each end, as o_node and d_node do. */
    public static boolean areRoles(String one, String other) {
        return ROLES.contains(difference(words(one), words(other)));
    }

    /** Returns whether the names differ in one word and share more than "id", as near_stop and far_stop do. */
    static boolean areKin(String one, String other) {
        List<String> words = words(one);
        return words.size() - (words.contains("id") ? 1 : 0) > 1
                && !difference(words, words(other)).isEmpty();
    }

    /** Returns whether a name is that of the row itself, such as trip_id. */
    static boolean isRowId(String name) {
        return ROW_ID.matcher(normal(name)).matches();
    }

    static boolean isCost(String normal) {
        return COST.matcher(normal).matches();
    }

    /** Returns whether the second of two normal names is the first for the way back, as time_ba is time_ab. */
    static boolean isWayBack(String name, String other) {
        for (String words : WAYS_BACK) {
            int slash = words.indexOf('/');
            String back = words.substring(slash + 1);
            for (int at = other.indexOf(back); at >= 0; at = other.indexOf(back, at + 1)) {
                if (name.equals(
                        other.substring(0, at) + words.substring(0, slash) + other.substring(at + back.length()))) {
                    return true;
                }
            }
        }
        return false;
    }

    static boolean isQuantity(String name) {
        return QUANTITY.matcher(normal(name)).matches();
    }

    /** Returns a name without its letter case, spaces, punctuation and units in brackets. */
    public static String normal(String name) {
        String start = name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH));
        return NOISE.matcher(start.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
