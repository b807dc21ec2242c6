package org.hemoloop.cli.internal.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hemoloop.cli.internal.shared.Destination;
import org.hemoloop.cli.internal.shared.FileErrors;
import org.hemoloop.common.input.BadInputException;

/**
 * The folder that a run writes to, held by one run at a time. Results are written aside and moved in only when whole,
 * and they replace nothing but an earlier run's unchanged output. The bookkeeping lives in {@code .hemoloop} inside it.
 */
final class OutputFolder implements AutoCloseable {
    private final Path folder;
    private final Path own;
    private final FileChannel lock;
    private final OwnFiles ownFiles;

    private OutputFolder(Path folder, Path own, FileChannel lock) throws IOException {
        this.folder = folder;
        this.own = own;
        this.lock = lock;
        ownFiles = new OwnFiles(folder, own.resolve("outputs"));
    }

    /** Throws {@link BadInputException} if the folder cannot be written or another run holds it. */
    static OutputFolder claim(Path folder) {
        try {
            Path own = Files.createDirectories(folder.resolve(".hemoloop"));
            FileChannel lock =
                    FileChannel.open(own.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(lock)) {
                lock.close();
                throw refusal(
                        folder, "another run is writing to this folder.", "wait for it, or choose another --out.");
            }
            return new OutputFolder(folder, own, lock);
        } catch (IOException e) {
            throw refusal(
                    folder,
                    "results cannot be written here: " + FileErrors.reason(e) + ".",
                    "choose another folder with --out.");
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    /** Refuses now, rather than after the run, if a user's file is in the way. */
    void refuseFilesInTheWay(Predicate<String> willWrite) throws IOException {
        for (Path file : filesIn(folder)) {
            if (willWrite.test(name(file)) && !ownFiles.contains(name(file))) {
                throw refusal(
                        file,
                        "the run would overwrite this, which is not an earlier run's unchanged output.",
                        "move or rename it, or choose another folder with --out.");
            }
        }
    }

    /** Refuses a disk that is too full. To be called once {@link #stage} has cleared what a broken run left. */
    void requireRoom(long bytes) throws IOException {
        long free = Files.getFileStore(folder).getUsableSpace();
        if (free < bytes) {
            throw refusal(
                    folder,
                    "the disk has " + (free >> 10) + " kB free, and the results need about " + (bytes >> 10) + " kB.",
                    "make room, or choose another folder with --out.");
        }
    }

    Path checkpoint() {
        return own.resolve("checkpoint");
    }

    /** Where to write the results; what an interrupted run left there is kept if {@code resuming}. */
    Path stage(boolean resuming) throws IOException {
        Path stage = own.resolve("stage");
        if (!resuming) {
            Files.deleteIfExists(checkpoint());
            deleteTree(stage);
        }
        return Files.createDirectories(stage);
    }

    /** Moves the staged files in, and removes what is left of earlier runs, but for files that this run has read. */
    void deliver(Collection<Path> inputs) throws IOException {
        Path stage = own.resolve("stage");
        List<Path> staged = filesIn(stage);
        for (Path file : staged) {
            if (Files.exists(folder.resolve(name(file)), LinkOption.NOFOLLOW_LINKS) && !ownFiles.contains(name(file))) {
                throw refusal(
                        folder.resolve(name(file)),
                        "this file appeared or changed during the run, and is left as it is.",
                        "take the results from " + stage + ".");
            }
        }
        // Noted before they move, so that a crash half way leaves no file that a later run takes for a user's.
        ownFiles.add(staged);
        Files.deleteIfExists(checkpoint());
        for (Path file : staged) {
            Files.move(file, folder.resolve(name(file)), StandardCopyOption.ATOMIC_MOVE);
        }
        List<String> delivered = staged.stream().map(OutputFolder::name).toList();
        for (Path file : filesIn(folder)) {
            if (!delivered.contains(name(file))
                    && ownFiles.contains(name(file))
                    && !Destination.isAmong(file, inputs)) {
                Files.delete(file);
            }
        }
        ownFiles.forgetReplaced(delivered);
        Files.delete(stage);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static void deleteTree(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private static BadInputException refusal(Path path, String cause, String remedy) {
        return new BadInputException(path.toString(), 0, "", cause, remedy);
    }
}
