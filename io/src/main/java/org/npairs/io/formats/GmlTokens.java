package org.npairs.io.formats;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.LineReader;

/** Cuts GML into words, quoted strings and brackets. */
final class GmlTokens {
    enum Kind {
        WORD,
        STRING,
        OPEN,
        CLOSE,
        END
    }

    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|[A-Za-z]{2,6}\\d{0,2});");

    /** HTML's names for the characters from 160 to 255, which GML prescribes. */
    private static final List<String> LATIN_1 =
            List.of(("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo"
                            + " not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12"
                            + " frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave"
                            + " Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml"
                            + " Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave"
                            + " iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml"
                            + " yacute thorn yuml")
                    .split(" ", -1));

    private static final int FIRST_NAMED = 160;

    private final LineReader lines;
    private String line = "";
    private int at;
    private Kind kind = Kind.END;
    private String text = "";

    GmlTokens(LineReader lines) {
        this.lines = lines;
    }

    Kind kind() {
        return kind;
    }

    String text() {
        return text;
    }

    Kind next() throws Refusal {
        while (at == line.length() || line.charAt(at) <= ' ' || line.charAt(at) == '#') {
            if (at < line.length() && line.charAt(at) != '#') {
                at++;
            } else if (!nextLine()) {
                kind = Kind.END;
                return kind;
            }
        }
        int from = at++;
        kind = switch (line.charAt(from)) {
            case '[' -> Kind.OPEN;
            case ']' -> Kind.CLOSE;
            case '"' -> Kind.STRING;
            default -> Kind.WORD;
        };
        while (kind == Kind.WORD
                && at < line.length()
                && line.charAt(at) > ' '
                && "[]\"".indexOf(line.charAt(at)) < 0) {
            at++;
        }
        text = kind == Kind.STRING ? readString() : line.substring(from, at);
        return kind;
    }

    private boolean nextLine() throws Refusal {
        boolean more = lines.next();
        line = more ? lines.text() : "";
        at = 0;
        return more;
    }

    private String readString() throws Refusal {
        long firstLine = lines.number();
        StringBuilder string = new StringBuilder();
        int close = line.indexOf('"', at);
        while (close < 0) {
            string.append(line, at, line.length()).append('\n');
            if (string.length() > LineReader.MAX_LINE_BYTES || !nextLine()) {
                throw lines.input.error(
                        firstLine, "A quote opens here and is never closed, or the file is cut short.", "Close it.");
            }
            close = line.indexOf('"');
        }
        string.append(line, at, close);
        at = close + 1;
        return ENTITY.matcher(string).replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))));
    }

    /** Takes the rest of the line, if this has its key at the start and holds no quote or bracket. */
    String restOfPlainLine() {
        String rest = line.substring(at);
        boolean second = line.substring(0, at - text.length()).strip().matches("\\w+");
        if (!second || rest.matches(".*[\\[\\]\"].*")) {
            return "";
        }
        at = line.length();
        return rest.stripTrailing();
    }

    private static String character(String entity) {
        if (LATIN_1.contains(entity)) {
            return Character.toString(FIRST_NAMED + LATIN_1.indexOf(entity));
        }
        return switch (entity) {
            case "quot" -> "\"";
            case "amp" -> "&";
            case "lt" -> "<";
            case "gt" -> ">";
            case "apos" -> "'";
            default ->
                !entity.startsWith("#")
                        ? "&" + entity + ";"
                        : Character.toString(
                                entity.startsWith("#x")
                                        ? Integer.parseInt(entity.substring(2), 16)
                                        : Integer.parseInt(entity.substring(1)));
        };
    }
}
