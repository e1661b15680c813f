package org.npairs.io.text;

import java.io.FilterInputStream;
import java.io.InputStream;
import org.npairs.io.spi.Source;

/** A stream of the caller's, which may pause like a pipe, and stays open. */
public final class LentStream extends FilterInputStream implements Source {
    private final String name;

    public LentStream(InputStream in, String name) {
        super(in);
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public InputStream open() {
        return this;
    }

    @Override
    public void close() {}
}
