package org.npairs.io.spi;

import java.io.IOException;

/** A file cannot be read as it stands. A reader words it as an {@code InputException}. The line is 0 for a whole file. */
public final class Refusal extends IOException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED_CHARACTERS = 60;

    public final String file;
    public final long line;
    public final String problem;
    public final Remedy remedy;

    public Refusal(String file, long line, String problem, Remedy remedy) {
        super(problem);
        this.file = file;
        this.line = line;
        this.problem = problem;
        this.remedy = remedy;
    }

    /** Returns a piece of a file for a message: short, and with nothing that a terminal would act on. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
        return "'" + shown.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
    }
}
