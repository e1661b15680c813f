package org.npairs.parquet;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Objects;
import java.util.UUID;
import org.apache.parquet.VersionParser;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.RowOutput;

/** The value that one column has in the current row, spelled as a CSV file would have it. */
final class ColumnCursor {
    private static final long JULIAN_DAY_OF_EPOCH = 2_440_588;
    private static final int MAX_SCALE = 1000;

    /** Up to here a double holds every whole number. */
    private static final double MOST_EXACT = 0x1p53;

    private final LeafColumn column;
    private final Type physical;
    private final LogicalType logical;
    private final CellType type;
    private final boolean decimal;
    private final boolean unsigned;
    private @Nullable ColumnReader reader;
    private Type stored;
    private boolean absent = true;
    private long whole;
    private double real;
    private Binary bytes = Binary.EMPTY;

    ColumnCursor(LeafColumn column) {
        this.column = column;
        physical = column.element().getType();
        stored = physical;
        logical = Objects.requireNonNullElse(column.element().getLogicalType(), new LogicalType());
        decimal = column.is(ConvertedType.DECIMAL) || logical.isSetDECIMAL();
        unsigned = column.is(ConvertedType.UINT_32, ConvertedType.UINT_64)
                || (logical.isSetINTEGER() && !logical.getINTEGER().isIsSigned());
        boolean temporal = logical.isSetDATE() || unit() != null || column.is(ConvertedType.DATE);
        type = switch (physical) {
            case BOOLEAN -> CellType.TRUTH;
            case INT32, INT64 ->
                decimal || temporal || (unsigned && physical == Type.INT64) ? CellType.TEXT : CellType.WHOLE;
            case FLOAT, DOUBLE -> CellType.REAL;
            case INT96, BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> CellType.TEXT;
        };
    }

    CellType type() {
        return type;
    }

    int exactBits() {
        return physical == Type.FLOAT ? 24 : physical == Type.DOUBLE ? 53 : logical.isSetFLOAT16() ? 11 : Long.SIZE;
    }

    void enter(SeekableByteChannel file, ColumnMetaData chunk, VersionParser.@Nullable ParsedVersion writer)
            throws IOException {
        ChunkPages pages = new ChunkPages(file, chunk);
        stored = physical == Type.BOOLEAN && pages.readDictionaryPage() != null ? Type.INT32 : physical;
        reader = new ColumnReaderImpl(column.descriptor(stored), pages, new PrimitiveConverter() {}, writer);
    }

    void advance() {
        ColumnReader values = Objects.requireNonNull(reader);
        absent = values.getCurrentDefinitionLevel() < column.definitionLevel();
        if (!absent) {
            switch (stored) {
                case BOOLEAN -> whole = values.getBoolean() ? 1 : 0;
                case INT32 -> whole = unsigned ? Integer.toUnsignedLong(values.getInteger()) : values.getInteger();
                case INT64 -> whole = values.getLong();
                case FLOAT -> real = values.getFloat();
                case DOUBLE -> real = values.getDouble();
                case INT96, BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY ->
                    bytes = values.getBinary().copy();
            }
        }
        values.consume();
    }

    long plain() {
        if (absent) {
            return Cells.NOT_PLAIN;
        }
        if (type == CellType.REAL) {
            return real >= 0 && real <= MOST_EXACT && real == Math.rint(real) ? (long) real : Cells.NOT_PLAIN;
        }
        return type == CellType.WHOLE && whole >= 0 ? whole : Cells.NOT_PLAIN;
    }

    double decimal() {
        return !absent && type == CellType.REAL && Double.isFinite(real) ? real : Double.NaN;
    }

    String text() {
        if (absent) {
            return "";
        }
        return switch (physical) {
            case BOOLEAN -> String.valueOf(whole != 0);
            case FLOAT, DOUBLE -> Double.isNaN(real) ? "NaN" : RowOutput.spell(real);
            case INT32, INT64 -> ofInteger();
            case INT96 -> ofOldTimestamp(bytes.toByteBuffer().order(ByteOrder.LITTLE_ENDIAN));
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> ofBytes();
        };
    }

    private String ofInteger() {
        if (decimal) {
            return scaled(BigInteger.valueOf(whole));
        }
        if (logical.isSetDATE() || column.is(ConvertedType.DATE)) {
            return LocalDate.ofEpochDay(whole).toString();
        }
        ChronoUnit unit = unit();
        if (unit == null) {
            return unsigned ? Long.toUnsignedString(whole) : Long.toString(whole);
        }
        if (logical.isSetTIME() || column.is(ConvertedType.TIME_MILLIS, ConvertedType.TIME_MICROS)) {
            return LocalTime.MIDNIGHT.plus(whole, unit).toString();
        }
        String instant = Instant.EPOCH.plus(whole, unit).toString();
        return logical.isSetTIMESTAMP() && !logical.getTIMESTAMP().isIsAdjustedToUTC()
                ? instant.replace("Z", "")
                : instant;
    }

    private @Nullable ChronoUnit unit() {
        if (logical.isSetTIMESTAMP() || logical.isSetTIME()) {
            TimeUnit unit = logical.isSetTIME()
                    ? logical.getTIME().getUnit()
                    : logical.getTIMESTAMP().getUnit();
            return unit.isSetMILLIS() ? ChronoUnit.MILLIS : unit.isSetMICROS() ? ChronoUnit.MICROS : ChronoUnit.NANOS;
        }
        if (column.is(ConvertedType.TIMESTAMP_MILLIS, ConvertedType.TIME_MILLIS)) {
            return ChronoUnit.MILLIS;
        }
        return column.is(ConvertedType.TIMESTAMP_MICROS, ConvertedType.TIME_MICROS) ? ChronoUnit.MICROS : null;
    }

    private static String ofOldTimestamp(ByteBuffer value) {
        long nanosOfDay = value.getLong();
        return Instant.EPOCH
                .plus(value.getInt() - JULIAN_DAY_OF_EPOCH, ChronoUnit.DAYS)
                .plusNanos(nanosOfDay)
                .toString();
    }

    private String ofBytes() {
        if (decimal) {
            return scaled(new BigInteger(bytes.getBytes()));
        }
        if (logical.isSetUUID()) {
            ByteBuffer value = bytes.toByteBuffer();
            return new UUID(value.getLong(), value.getLong()).toString();
        }
        if (logical.isSetFLOAT16()) {
            return ofHalf(bytes.toByteBuffer().order(ByteOrder.LITTLE_ENDIAN).getShort());
        }
        String text = bytes.toStringUsingUTF8();
        boolean string = logical.isSetSTRING() || column.is(ConvertedType.UTF8);
        // Bytes that are not text must stay distinct.
        boolean binary = text.indexOf('\uFFFD') >= 0 || (!string && text.chars().anyMatch(c -> c < ' '));
        return binary && !(string && Binary.fromString(text).equals(bytes))
                ? "0x" + HexFormat.of().formatHex(bytes.getBytes())
                : text;
    }

    /** A half has a sign, 5 bits of exponent and 10 of fraction. */
    private static String ofHalf(short bits) {
        int exponent = bits >> 10 & 0x1F;
        int fraction = bits & 0x3FF;
        if (exponent == 0x1F) {
            return fraction != 0 ? "NaN" : bits < 0 ? "-inf" : "inf";
        }
        double size = Math.scalb((double) (exponent == 0 ? 2 * fraction : 0x400 + fraction), exponent - 25);
        return RowOutput.spell(bits < 0 ? -size : size);
    }

    private String scaled(BigInteger digits) {
        int scale = logical.isSetDECIMAL()
                ? logical.getDECIMAL().getScale()
                : column.element().getScale();
        if (scale < 0 || scale > MAX_SCALE) {
            throw new IllegalArgumentException("a decimal has the scale " + scale);
        }
        return new BigDecimal(digits, scale).stripTrailingZeros().toPlainString();
    }
}
