package org.npairs.io;

import java.io.IOException;

/** A file cannot be read as it stands. The message is {@code FILE:LINE: Problem. Remedy.} */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final long line;
    private final String problem;
    private final String remedy;

    /** Takes the line, or 0 for the file as a whole, and a sentence each for what is wrong and what to do. */
    public InputException(String file, long line, String problem, String remedy) {
        super(place(file, line) + problem + " " + remedy);
        this.file = file;
        this.line = line;
        this.problem = problem;
        this.remedy = remedy;
    }

    static String place(String file, long line) {
        return line > 0 ? file + ":" + line + ": " : file + ": ";
    }

    /** Returns the path of the file, or the name that was given with the stream. */
    public String file() {
        return file;
    }

    /** Returns the line, counted from 1, or 0 if the problem is with the file as a whole. */
    public long line() {
        return line;
    }

    /** Returns a sentence that says what is wrong. */
    public String problem() {
        return problem;
    }

    /** Returns a sentence that says what to do. It names options as the command line spells them. */
    public String remedy() {
        return remedy;
    }
}
