package org.hemoloop.cohort.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hemoloop.common.input.BadInputException;
import org.hemoloop.common.internal.WholeFile;
import org.jspecify.annotations.Nullable;

/** The folder of a sweep, with the results so far: a journal for each shard in {@code .sweep}, and the waveforms. */
final class SweepFolder implements Closeable {
    static final String TABLE = "cases.csv";
    static final String SENSITIVITY = "sensitivity.csv";
    static final String PAGE = "report.html";
    private static final String WAVEFORMS = "waveforms";

    private final Path folder;
    private final Journal own;
    private final List<Journal> journals = new ArrayList<>();
    private final @Nullable Entry[] entries;

    private record Entry(Journal journal, long position) {}

    /** Opens the folder for one shard, making it if need be. */
    SweepFolder(Path folder, Workload workload, String shard) throws IOException {
        this.folder = folder;
        entries = new Entry[workload.design.size()];
        Path books = claim(folder, Identity.of(workload));
        Path ownFile = books.resolve(shard + ".journal");
        own = Journal.forWriting(ownFile)
                .orElseThrow(() ->
                        refusal(folder, "this sweep is running already.", "wait for it, or choose another --out."));
        journals.add(own);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(books, "*.journal")) {
            for (Path file : files) {
                if (!file.equals(ownFile)) {
                    journals.add(Journal.forReading(file));
                }
            }
            for (Journal journal : journals) {
                journal.scan((number, position) -> entries[number] = new Entry(journal, position));
            }
        } catch (IOException failure) {
            close();
            throw failure;
        }
    }

    /** Marks the folder as this sweep's, unless it is another's or holds files that the sweep would overwrite. */
    private static Path claim(Path folder, String identity) throws IOException {
        Path books = folder.resolve(".sweep");
        Path mark = books.resolve("identity");
        for (String name : List.of(TABLE, SENSITIVITY, PAGE, WAVEFORMS)) {
            if (Files.exists(folder.resolve(name)) && !Files.exists(mark)) {
                throw refusal(
                        folder.resolve(name), "the sweep would overwrite this.", "move it, or choose another --out.");
            }
        }
        if (!Files.exists(mark)) {
            try {
                Files.createDirectories(books);
                WholeFile.write(mark, draft -> Files.writeString(draft, identity));
            } catch (IOException failure) {
                throw refusal(folder, "results cannot be written here.", "choose another folder with --out.");
            }
        }
        if (!Files.readString(mark).equals(identity)) {
            throw refusal(
                    folder,
                    "this holds the results of another sweep, or of this one before it or its input files changed.",
                    "choose another --out, or delete the folder.");
        }
        return books;
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    synchronized boolean has(int number) {
        return entries[number] != null;
    }

    /** The waveforms are written first, so that a case in the journal never lacks them. */
    synchronized void add(CaseResult result) throws IOException {
        if (result.waveforms().length > 0) {
            String name = String.format(Locale.ROOT, "case-%06d.csv", result.number() + 1);
            Path file = Files.createDirectories(folder.resolve(WAVEFORMS)).resolve(name);
            WholeFile.write(file, draft -> Files.write(draft, result.waveforms()));
        }
        entries[result.number()] = new Entry(own, own.append(result.withoutWaveforms()));
    }

    synchronized CaseResult result(int number) throws IOException {
        Entry entry = entries[number];
        if (entry == null) {
            throw new IllegalStateException("case " + number + " has not been run");
        }
        return entry.journal().read(entry.position());
    }

    @Override
    public void close() throws IOException {
        for (Journal journal : journals) {
            journal.close();
        }
    }

    private static BadInputException refusal(Path path, String cause, String remedy) {
        return new BadInputException(path.toString(), 0, "", cause, remedy);
    }
}
