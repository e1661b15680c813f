package org.npairs.io.text;

import org.npairs.io.spi.Refusal;

/** How many of something a file says it has, and on which line. */
public record DeclaredCount(long count, String things, long line) {
    /** For a count that the format requires: too few means that the file is cut short, and too many is a warning. */
    public void enforce(long found, Origin input) throws Refusal {
        if (found < count) {
            throw input.error(
                    line,
                    "The file is cut short: it declares " + count + " " + things + " but ends after " + found + ".",
                    "Fetch it again or, if it is whole, correct the count.");
        }
        compare(found, input);
    }

    /** For a count that is often stale: too few is an error only if the file also stops in the middle of a line. */
    public void check(long found, LineReader lines) throws Refusal {
        if (lines.lacksFinalBreak()) {
            enforce(found, lines.input);
        } else {
            compare(found, lines.input);
        }
    }

    public void compare(long found, Origin input) {
        if (found != count) {
            input.warn(
                    line,
                    "The file declares " + count + " " + things + " but has " + found + ".",
                    found < count ? "Check that it is not cut short." : "All of them are used.");
        }
    }
}
