package org.npairs.io.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;

/**
 * The one rule for a file that can be read in several ways. Whoever has a doubt lists the plausible readings, each with
 * points for the evidence and with the options that select it. Then:
 *
 * <ol>
 *   <li>A single reading is used.
 *   <li>One that is clearly likelier is used, with a warning that names the others.
 *   <li>Among readings that are about as likely, the customary one is used, with the same warning. Files of its kind
 *       have always been read that way, and a faint doubt must not change their answers.
 *   <li>Otherwise the file is refused.
 * </ol>
 */
public final class Readings<T> {
    /** The lead in points that makes a reading clearly likelier. */
    public static final int CLEAR = 2;

    private static final int MOST_NAMED = 6;

    private record Reading<T>(T value, int points, boolean customary, String meaning, Remedy how) {}

    private final Origin input;
    private final List<Reading<T>> readings = new ArrayList<>();

    public Readings(Origin input) {
        this.input = input;
    }

    /** Adds a reading. The last two arguments complete the sentence "For MEANING, HOW." A setting is to be used. */
    public Readings<T> add(T value, int points, boolean customary, String meaning, Remedy how) {
        int place = 0;
        while (place < readings.size() && readings.get(place).points() >= points) {
            place++;
        }
        readings.add(
                place,
                new Reading<>(
                        value,
                        points,
                        customary,
                        meaning,
                        how instanceof Remedy.Phrase ? how : Remedy.of("use {}", how)));
        return this;
    }

    /** Adds the customary reading, with no points. */
    public Readings<T> customary(T value, String meaning, Remedy how) {
        return add(value, 0, true, meaning, how);
    }

    /** Adds a reading that is as likely as the customary one, or else clearly likelier. */
    public Readings<T> rival(T value, boolean likelier, String meaning, Remedy how) {
        return add(value, likelier ? CLEAR : 0, false, meaning, how);
    }

    /** Announces what a file seems to mark as not passable, unless the user has said what becomes of it. */
    public static void closed(Origin input, Tally rows, String doubt, boolean leftOut) throws Refusal {
        if (rows.rows > 0 && input.options.skipClosed == null) {
            new Readings<Boolean>(input)
                    .customary(false, "routes through them", Remedy.Setting.CLOSED.to("keep"))
                    .rival(true, leftOut, "no route through them", Remedy.Setting.CLOSED.to("skip"))
                    .choose(rows.line, doubt + rows.inAll());
        }
    }

    public int size() {
        return readings.size();
    }

    /** Applies the rule. The doubt is a sentence that opens the warning or the refusal. */
    public T choose(long line, String doubt) throws Refusal {
        return choose(line, doubt, doubt);
    }

    /** Applies the rule, with another opening sentence for a refusal. */
    public T choose(long line, String doubt, String refusal) throws Refusal {
        Reading<T> chosen = likeliest();
        if (chosen == null) {
            throw input.error(line, refusal, "{}", advice(null));
        }
        if (readings.size() > 1) {
            input.warn(
                    line,
                    doubt + " The file is read with " + chosen.meaning() + ";",
                    "to confirm, {}.{}",
                    chosen.how(),
                    advice(chosen));
        }
        return chosen.value();
    }

    private @Nullable Reading<T> likeliest() {
        int close = 0;
        for (Reading<T> reading : readings) {
            if (readings.get(0).points() - reading.points() < CLEAR) {
                if (reading.customary()) {
                    return reading;
                }
                close++;
            }
        }
        return close == 1 ? readings.get(0) : null;
    }

    private Remedy advice(@Nullable Reading<T> chosen) {
        Remedy advice = Remedy.of("");
        for (Reading<T> reading : readings.subList(0, Math.min(readings.size(), MOST_NAMED))) {
            if (!reading.equals(chosen)) {
                advice = advice.then(" For " + reading.meaning()).then(", {}.", reading.how());
            }
        }
        return advice;
    }
}
