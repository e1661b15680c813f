package org.npairs.io;

/** Something that the user should know about a file that was read all the same. */
public final class Notice {
    private final boolean warning;
    private final String message;

    /** Takes the line, or 0 for the file as a whole. */
    public Notice(boolean warning, String file, long line, String text) {
        this.warning = warning;
        message = InputException.place(file, line) + text;
    }

    /** Returns true if the distances may not be the ones the user means, and false for a note on how the file was read. */
    public boolean isWarning() {
        return warning;
    }

    /** Returns the text, which starts with the file and, where there is one, the line. */
    public String message() {
        return message;
    }

    @Override
    public String toString() {
        return (warning ? "warning: " : "note: ") + message;
    }
}
