package org.npairs.chronicle;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.OptionalDouble;

/**
 * Says whose answers a store holds.
 *
 * @param tolerance empty for plain estimates
 */
record StoreIdentity(long fingerprint, OptionalDouble tolerance) {
    private static final HexFormat HEX = HexFormat.of();

    void requireSameAnswersAs(StoreIdentity wanted, Path file) throws StaleStoreException {
        if (fingerprint != wanted.fingerprint) {
            throw new StaleStoreException(file + " holds answers of the index with fingerprint "
                    + HEX.toHexDigits(fingerprint) + ", but this index has " + HEX.toHexDigits(wanted.fingerprint)
                    + ". Open the index that filled it, or start a new store.");
        }
        if (!tolerance.equals(wanted.tolerance)) {
            throw new StaleStoreException(file + " holds " + kind() + ", but " + wanted.kind()
                    + " were asked for. Keep one store for each tolerance.");
        }
    }

    private String kind() {
        return tolerance.isPresent() ? "answers of tolerance " + tolerance.getAsDouble() : "plain estimates";
    }
}
