package org.npairs.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.npairs.io.Samples.read;
import static org.npairs.io.Samples.refusal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.io.text.Compression;
import org.npairs.io.text.LineReader;

class InputTest {
    private static final String TEXT = "source,target,weight\r\nZoë,\"Café, €\",2\r\nZoë,b,3\r\n";
    private static final String EDGES = "Café, €-Zoë:2 Zoë-b:3";

    private static Samples.Result readBytes(GraphReader reader, byte[] bytes) {
        Samples.Result result = read(reader, new ByteArrayInputStream(bytes), "in");
        assertThat(read(reader, Samples.trickle(bytes), "in")).isEqualTo(result);
        return result;
    }

    private static byte[] compress(Compression compression, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = compression.compress(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void followsAByteOrderMark(String encoding) {
        byte[] bytes = ("\ufeff" + TEXT).getBytes(Charset.forName(encoding));
        assertThat(readBytes(GraphFiles.reader(), bytes).edges()).isEqualTo(EDGES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void recognisesAnEncodingWithoutAMark(String encoding) {
        Samples.Result result = readBytes(GraphFiles.reader(), TEXT.getBytes(Charset.forName(encoding)));
        assertThat(result.edges()).isEqualTo(EDGES);
        assertThat(result.notices().contains("Windows-1252")).isEqualTo(encoding.equals("windows-1252"));
    }

    @Test
    void keepsTheNamesBesideAStrayByte() {
        byte[] bytes = "Zoë,a\n\"Zoë\",b?\n".getBytes(UTF_8);
        bytes[bytes.length - 2] = (byte) 0xE9;
        assertThat(readBytes(GraphFiles.reader(), bytes).edges()).isEqualTo("Zoë-a Zoë-bé");
    }

    @Test
    void usesAGivenOrDeclaredEncoding() {
        Charset shiftJis = Charset.forName("Shift_JIS");
        byte[] bytes = "東京,大阪\n".getBytes(shiftJis);
        assertThat(readBytes(GraphFiles.reader().encoding(shiftJis), bytes).edges())
                .isEqualTo("大阪-東京");
        assertThat(refusal(GraphFiles.reader().encoding(UTF_8), new ByteArrayInputStream(bytes), "in"))
                .startsWith("in:1: The text is not valid UTF-8");
        String xml = "<?xml version='1.0' encoding='%s'?><graphml><graph><node id='é'/></graph></graphml>";
        for (Charset encoding : List.of(ISO_8859_1, UTF_16)) {
            assertThat(readBytes(GraphFiles.reader(), xml.formatted(encoding).getBytes(encoding))
                            .edges())
                    .isEqualTo("é");
        }
    }

    @ParameterizedTest
    @EnumSource
    void readsEveryMemberOfAnArchiveWhateverItsName(Compression compression) throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(compress(compression, TEXT.substring(0, 30)));
        members.write(compress(compression, TEXT.substring(30)));
        InputStream pipe = new FilterInputStream(Samples.trickle(members.toByteArray())) {
            @Override
            public int available() {
                return 0;
            }
        };
        assertThat(read(GraphFiles.reader(), pipe, "in").edges()).isEqualTo(EDGES);
    }

    @ParameterizedTest
    @EnumSource
    void refusesAnArchiveThatIsCutShort(Compression compression) throws IOException {
        byte[] whole = compress(compression, Samples.lines(40, i -> i + " " + i * i));
        for (int length = 6; length < whole.length; length++) {
            assertThat(refusal(GraphFiles.reader(), new ByteArrayInputStream(whole, 0, length), "in"))
                    .contains("archive is cut short or damaged");
        }
    }

    @ParameterizedTest
    @EnumSource
    void refusesAnArchiveThatIsCutInALaterMember(Compression compression) throws IOException {
        byte[] member = compress(compression, "1 2\n2 3\n");
        for (int length = 1; length < member.length; length++) {
            byte[] cut = Arrays.copyOf(member, member.length + length);
            System.arraycopy(member, 0, cut, member.length, length);
            assertThat(refusal(GraphFiles.reader(), new ByteArrayInputStream(cut), "in"))
                    .contains("archive is cut short or damaged");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "BZIP2", "XZ"})
    void readsPastPaddingAndWarnsOfOtherBytes(Compression compression) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        for (String text : List.of("a b\n", "b c\n")) {
            archive.write(compress(compression, text));
            archive.write(new byte[509]);
        }
        assertThat(readBytes(GraphFiles.reader(), archive.toByteArray()))
                .extracting("edges", "notices")
                .containsExactly("a-b b-c", "");
        archive.write("c d\n".getBytes(UTF_8));
        assertThat(readBytes(GraphFiles.reader(), archive.toByteArray()).notices())
                .startsWith("warning: in: Bytes that are not compressed");
    }

    @Test
    void holdsAZstdWindowToTheMemoryLimit() throws IOException {
        byte[] archive = compress(Compression.ZSTD, "1 2\n");
        archive[5] = (byte) ((29 - 10) << 3); // The exponent of the window.
        assertThat(readBytes(GraphFiles.reader().maxMemory(1L << 31), archive).edges())
                .isEqualTo("1-2");
        assertThat(refusal(GraphFiles.reader().maxMemory(1L << 30), new ByteArrayInputStream(archive), "in"))
                .contains("above the limit of 256.0 MiB", "zstd -dc --long=31 FILE");
    }

    @ParameterizedTest
    @EnumSource
    void neverMisreadsADamagedArchive(Compression compression) throws IOException {
        String text = Samples.lines(40, i -> i + " " + i * i);
        byte[] whole = compress(compression, text);
        for (int at = 6; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x11;
            try {
                assertThat(read(GraphFiles.reader(), new ByteArrayInputStream(damaged), "in")
                                .edges())
                        .isEqualTo(read(text).edges());
            } catch (UncheckedIOException refused) {
                assertThat(refused).hasCauseInstanceOf(InputException.class);
            }
        }
    }

    @Test
    void countsLinesAcrossBufferBoundaries() {
        for (String lineBreak : List.of("\n", "\r\n", "\r")) {
            String text = (Samples.lines(30_000, i -> i % 9 + " " + i + " 1") + "1 2 x\n").replace("\n", lineBreak);
            assertThat(refusal(text)).startsWith("in:30001: ");
            assertThat(refusal(GraphFiles.reader(), Samples.trickle(text.getBytes(UTF_8)), "in"))
                    .startsWith("in:30001: ");
        }
    }

    @Test
    void limitsTheLengthOfLinesAndTags() {
        String longest = "#" + "x".repeat(LineReader.MAX_LINE_BYTES - 1);
        assertThat(read("1 2\n" + longest + "\n").edges()).isEqualTo("1-2");
        assertThat(refusal("1 2\n" + longest + "x\n")).startsWith("in:2: The line is longer than 16 MiB");
        assertThat(refusal("<graphml a='" + longest + "x".repeat(1 << 16))).contains("longer than 16 MiB");
    }

    @Test
    void namesWhatIsNotAGraphFile(@TempDir Path folder) {
        assertThat(refusal("PK\u0003\u0004 sheet")).contains("zip or tar archive, or a workbook");
        assertThat(refusal("\u0001\u0002\0\0\0\0\u0007\n")).contains("binary");
        assertThatThrownBy(() -> GraphFiles.reader().read(folder)).hasMessageContaining("is a folder");
        Path missing = folder.resolve("missing.csv");
        InputException e = catchThrowableOfType(
                InputException.class, () -> GraphFiles.reader().read(missing));
        assertThat(List.of(e.file(), e.line(), e.problem(), e.remedy()))
                .isEqualTo(List.of(missing.toString(), 0L, "There is no such file.", "Check the path."));
    }

    @Test
    void keepsControlCharactersOutOfMessages() {
        assertThat(refusal("a,b,1\nb,c,x\u001b[2J\n")).contains("'x?[2J'");
    }
}
