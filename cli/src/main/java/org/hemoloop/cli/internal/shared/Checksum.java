package org.hemoloop.cli.internal.shared;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** Tells whether a file has changed. */
public final class Checksum {
    private Checksum() {}

    /** The CRC-32C of a file's content, in hexadecimal. */
    public static String of(Path file) throws IOException {
        CheckedOutputStream sum = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32C());
        Files.copy(file, sum);
        return Long.toHexString(sum.getChecksum().getValue());
    }
}
