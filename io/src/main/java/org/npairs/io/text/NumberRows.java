package org.npairs.io.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The quick way through the usual rows of a large graph, which hold nothing but plain numbers. One loop parses a run of
 * them into arrays. It stops before any line that is not just so, and leaves that to {@link CurrentRow}; so it never has
 * to judge or report anything.
 */
public final class NumberRows {
    private static final int CAPACITY = 1 << 8;

    /** A double holds so many digits exactly, so that one division rounds a decimal correctly. */
    private static final int MAX_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ZEROS = 0x3030303030303030L;
    private static final long PAST_NINE = 0x7676767676767676L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    public final long[] sources = new long[CAPACITY];
    public final long[] targets = new long[CAPACITY];
    public final double[] weights = new double[CAPACITY];

    private final byte delimiter;
    private final byte otherDelimiter;
    private final int width;
    private final int sourceColumn;
    private final int targetColumn;
    private final int weightColumn;
    private byte tag;
    private long leastId;
    private long mostId = Long.MAX_VALUE;

    /** Without a weight column, which is then negative, every weight is 1. */
    public NumberRows(char delimiter, int width, int sourceColumn, int targetColumn, int weightColumn) {
        this.delimiter = (byte) delimiter;
        otherDelimiter = (byte) (delimiter == CurrentRow.BLANKS ? '\t' : delimiter);
        this.width = width;
        this.sourceColumn = sourceColumn;
        this.targetColumn = targetColumn;
        this.weightColumn = weightColumn;
        Arrays.fill(weights, 1);
    }

    /** Takes only lines that start with this letter and a space, and whose ids are from 1 to the count. */
    public NumberRows tagged(char letter, int vertexCount) {
        tag = (byte) letter;
        leastId = 1;
        mostId = vertexCount;
        return this;
    }

    /** Consumes the next such lines that are already buffered, and returns how many. No weight of theirs is 0. */
    public int read(LineReader lines, boolean decimalPoints) {
        byte[] text = lines.buffer;
        int end = lines.wholeLinesEnd;
        int at = lines.position;
        int count = 0;
        while (count < CAPACITY && at < end) {
            int next = parse(text, at, count, decimalPoints);
            if (next < 0 || next > end) {
                break;
            }
            at = next;
            count++;
        }
        lines.skipTo(at, count);
        return count;
    }

    /** Returns the start of the next line, or -1. */
    private int parse(byte[] text, int start, int row, boolean decimalPoints) {
        int at = start;
        if (tag != 0) {
            if (text[at] != tag || text[at + 1] != ' ') {
                return -1;
            }
            at += 2;
        }
        for (int column = 0; ; column++) {
            int from = at;
            long value = 0;
            if (at <= text.length - Long.BYTES) {
                // Up to eight digits at once: a loop over them would end in a branch that cannot be predicted.
                long word = (long) WORDS.get(text, at) ^ ZEROS;
                int bits = Long.numberOfTrailingZeros((word | (word + PAST_NINE)) & HIGH_BITS) & -Byte.SIZE;
                value = bits == 0 ? 0 : valueOf(word << -bits);
                at += bits / Byte.SIZE;
            }
            int next = text[at];
            for (; next >= '0' && next <= '9'; next = text[++at]) {
                value = value * 10 + (next - '0');
            }
            int digits = at - from;
            if (digits == 0 || digits > MAX_DIGITS) {
                return -1;
            }
            if (column == sourceColumn || column == targetColumn) {
                if (value < leastId || value > mostId || (text[from] == '0' && digits > 1)) {
                    return -1;
                }
                (column == sourceColumn ? sources : targets)[row] = value;
            } else {
                int decimals = 0;
                if (next == '.' && next != delimiter && (decimalPoints || column != weightColumn)) {
                    for (next = text[++at]; next >= '0' && next <= '9'; next = text[++at], decimals++) {
                        value = value * 10 + (next - '0');
                    }
                }
                if (column == weightColumn) {
                    weights[row] = digits + decimals > MAX_DIGITS
                            ? Numerals.decimal(text, from, at)
                            : decimals == 0 ? (double) value : value / POWERS_OF_TEN[decimals];
                    if (weights[row] == 0) {
                        return -1;
                    }
                }
            }
            at++;
            if (column == width - 1) {
                return next == '\n' ? at : next == '\r' && at < text.length && text[at] == '\n' ? at + 1 : -1;
            }
            if (next != delimiter && next != otherDelimiter) {
                return -1;
            }
        }
    }

    /** Takes a digit in each byte, the most significant lowest, and joins them into twos, fours and one number. */
    private static long valueOf(long digits) {
        long twos = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (twos * 100 + (twos >>> 16)) & 0x0000FFFF0000FFFFL;
        return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
    }
}
