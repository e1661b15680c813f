package org.npairs.io.lists;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.Origin;

/** Reads the attributes that networkx writes after an edge, such as <code>{'weight': 3, 'name': 'High St'}</code>. */
public final class PythonDictionary {
    /** NumPy 2 prints its numbers as calls. */
    private static final Pattern NUMPY = Pattern.compile("(?:np|numpy)\\.\\w+\\((.*)\\)");

    private PythonDictionary() {}

    public static Map<String, String> parse(String text, long line, Origin input) throws Refusal {
        Map<String, String> entries = new LinkedHashMap<>();
        int depth = 0;
        int from = 1;
        int colon = -1;
        char quote = 0;
        boolean escaped = false;
        for (int at = 0; at < text.length() && text.charAt(0) == '{'; at++) {
            char c = text.charAt(at);
            if (quote != 0) {
                quote = c == quote && !escaped ? 0 : quote;
                escaped = c == '\\' && !escaped;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if (c == ':' && depth == 1 && colon < 0) {
                colon = at;
            } else if ((c == ',' || c == '}') && depth == 1) {
                if (colon >= 0) {
                    entries.put(bare(text.substring(from, colon)), bare(text.substring(colon + 1, at)));
                } else if (!text.substring(from, at).isBlank()) {
                    break;
                }
                if (c == '}') {
                    String rest = text.substring(at + 1).strip();
                    if (rest.isEmpty() || rest.startsWith("#")) {
                        return entries;
                    }
                    break;
                }
                from = at + 1;
                colon = -1;
            } else {
                depth += "{[(".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            }
        }
        if (text.isEmpty()) {
            return entries;
        }
        throw input.error(
                line,
                "Expected two vertices and a dictionary such as {'weight': 3}, but the line ends in "
                        + Refusal.quote(text) + ".",
                "Correct the line, and check that the file is whole.");
    }

    private static String bare(String literal) {
        String text = literal.strip();
        Matcher numpy = NUMPY.matcher(text);
        if (numpy.matches()) {
            return numpy.group(1);
        }
        boolean quoted = text.length() >= 2 && (text.startsWith("'") || text.startsWith("\""));
        return quoted ? text.substring(1, text.length() - 1) : text;
    }
}
