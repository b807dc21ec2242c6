package org.hemoloop.common.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.hemoloop.common.input.BadInputException;

/** Reads users' text files as editors and spreadsheets save them. */
public final class TextFiles {

    /** Western words have no longer runs of accented letters; other scripts, misread as Windows-1252, do. */
    private static final int MOST_ACCENTS_IN_A_ROW = 3;

    private TextFiles() {}

    /**
     * The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark and with {@code \n} line ends.
     *
     * @throws BadInputException if the file is missing, unreadable, not text, or over the limit
     */
    public static String read(Path file, int mostMegabytes) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new BadInputException(name, 0, "", "this is a folder, not a file.", "name a file inside it.");
        }
        int limit = mostMegabytes << 20;
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
        } catch (NoSuchFileException e) {
            throw new BadInputException(name, 0, "", "there is no such file.", "check the path and its spelling.");
        } catch (AccessDeniedException e) {
            throw new BadInputException(name, 0, "", "the file may not be read.", "check its permissions.");
        } catch (IOException e) {
            throw new BadInputException(name, 0, "", "the file cannot be read: " + e.getMessage(), "check the path.");
        }
        if (bytes == null || bytes.length > limit) {
            throw new BadInputException(
                    name,
                    0,
                    "",
                    "the file is larger than the limit of " + mostMegabytes + " MB.",
                    "check that it is the file you meant.");
        }
        return decode(name, bytes);
    }

    /** As {@link #read}, for bytes already at hand. */
    public static String decode(String name, byte[] bytes) {
        // Marks also turn up in the middle of joined files, and old editors end a file with Ctrl-Z.
        String text = characters(name, bytes).replace("\uFEFF", "").replaceFirst("\u001A\\s*+\\z", "");
        if (text.indexOf('\0') >= 0) {
            boolean workbook = text.startsWith("PK") || text.startsWith("\u00D0\u00CF");
            throw new BadInputException(
                    name,
                    0,
                    "",
                    workbook ? "this is a workbook or an archive, not a text file." : "this is not a text file.",
                    "save it as plain text (a table as CSV) in UTF-8.");
        }
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String characters(String name, byte[] bytes) {
        if (bytes.length >= 2) {
            // Without a mark, UTF-16 shows by the zero half of its first character.
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        // Only the bytes that are no UTF-8 count as Windows-1252: a file may have been edited in both.
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);

        int letters = 0;
        int foreignAt = -1;
        while (utf8.decode(in, out, true).isError()) {
            letters = in.position() > 0 && bytes[in.position() - 1] < 0 ? letters : 0; // ASCII ends a run.
            char read = new String(new byte[] {in.get()}, Charset.forName("windows-1252")).charAt(0);
            letters += read > '\u00A0' && read <= '\u00FF' ? 1 : 0; // Not dashes, quotes or blanks.;
            foreignAt =
                    foreignAt < 0 && (letters > MOST_ACCENTS_IN_A_ROW || read == '\uFFFD') ? out.position() : foreignAt;
            out.put(read);
        }
        String text = out.flip().toString();
        if (foreignAt >= 0 && text.indexOf('\0') < 0) {
            throw new BadInputException(
                    name,
                    1
                            + (int) text.chars()
                                    .limit(foreignAt)
                                    .filter(c -> c == '\n')
                                    .count(),
                    "",
                    "this text is in neither UTF-8, UTF-16 nor Windows-1252, and the file does not say its code page.",
                    "save it as UTF-8.");
        }
        return text;
    }
}
