package org.npairs.io;

import java.util.Locale;
import java.util.function.Consumer;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.ReadOptions;

/** Words what a reader has to say. Unless a front end has words of its own, settings are the command line's options. */
record Messages(Remedy.Wording wording, Consumer<Notice> notices) implements ReadOptions.Listener {
    static final Messages OF_GRAPH = new Messages("--");
    static final Messages OF_PAIRS = new Messages("--pair-");

    /** The prefix is that of the options that each kind of file has for itself. */
    Messages(String prefix) {
        this((setting, value) -> option(prefix, setting, value), notice -> {});
    }

    private static String option(String prefix, Setting setting, String value) {
        String name = setting.name().toLowerCase(Locale.ROOT).replace('_', '-') + (value.isEmpty() ? "" : " " + value);
        return switch (setting) {
            case HEAP -> "JAVA_OPTS=-Xmx";
            case TEMPORARY_FOLDER -> "JAVA_OPTS=-Djava.io.tmpdir=FOLDER";
            case UNPACKER -> "on the way in: '" + value + " FILE | npairs ...', with - in place of the file";
            case SOURCE_COLUMN, TARGET_COLUMN, COLUMN, HEADER, DELIMITER, ENCODING, TRANSPOSED, COMMENTS ->
                prefix + name;
            default -> "--" + name;
        };
    }

    @Override
    public void tell(boolean warning, String file, long line, String cause, Remedy remedy) {
        notices.accept(new Notice(
                warning, file, line, (cause + " " + remedy.in(wording).strip()).strip()));
    }

    InputException word(Refusal refusal) {
        InputException worded = new InputException(
                refusal.file,
                refusal.line,
                refusal.problem,
                refusal.remedy.in(wording).strip());
        worded.initCause(refusal.getCause());
        return worded;
    }
}
