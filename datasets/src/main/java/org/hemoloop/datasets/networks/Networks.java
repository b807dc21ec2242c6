package org.hemoloop.datasets.networks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hemoloop.arterial.Network;
import org.hemoloop.common.Quantity;
import org.hemoloop.common.input.BadInputException;
import org.hemoloop.common.input.InputProblem;
import org.hemoloop.common.internal.Spelling;
import org.hemoloop.common.internal.TextFiles;
import org.hemoloop.datasets.Waveform;
import org.hemoloop.datasets.internal.tables.Table;
import org.hemoloop.datasets.internal.tables.WaveformTable;

/** Loads networks. A folder holds {@code segments.csv} and, if it likes, {@code model.csv} and {@code inflow.csv}. */
public final class Networks {
    /** The most segments a network may have. */
    static final int MOST_SEGMENTS = 50_000;

    /** The published networks that come with Hemoloop. */
    public static final List<String> SHIPPED = List.of(
            "alastruey-willis-33",
            "avolio-128",
            "boileau-adan56",
            "boileau-carotid",
            "boileau-iliac-bifurcation",
            "boileau-invitro-37",
            "boileau-single-pulse",
            "boileau-thoracic-aorta",
            "charlton-pwdb-116",
            "liang-83",
            "wang-55");

    private static final String SEGMENTS = "segments.csv";

    /** Where a network's tables come from. */
    private interface Folder {
        Optional<Table> table(String file, Consumer<InputProblem> warnings);
    }

    private Networks() {}

    /**
     * One of {@link #SHIPPED}.
     *
     * @throws BadInputException for any other name
     */
    public static NetworkModel shipped(String name) {
        if (!SHIPPED.contains(name)) {
            throw new BadInputException(
                    name, 0, "", "no shipped network has this name.", Spelling.remedy(name, SHIPPED));
        }
        return load(name, (file, warnings) -> resource(name + "/" + file, warnings));
    }

    /** Whether a path is a folder with a table of segments. */
    public static boolean isFolder(Path path) {
        return Files.isDirectory(path) && fileIn(path, SEGMENTS).isPresent();
    }

    /**
     * Reads a folder, or a table of segments by itself.
     *
     * @throws BadInputException with the faults of the first table that has any
     */
    public static NetworkModel read(Path path) {
        return load(path.toString(), (file, warnings) -> {
            Optional<Path> found = Files.isDirectory(path)
                    ? fileIn(path, file)
                    : Optional.of(path).filter(alone -> file.equals(SEGMENTS));
            return found.map(table -> Table.read(table, warnings));
        });
    }

    private static NetworkModel load(String source, Folder folder) {
        List<InputProblem> warnings = new ArrayList<>();
        Table segments = folder.table(SEGMENTS, warnings::add)
                .orElseThrow(() -> new BadInputException(
                        source, 0, "", "the folder has no " + SEGMENTS + ".", "add the table of segments."));
        ModelTable model = ModelTable.read(folder.table("model.csv", warnings::add));
        Optional<Waveform> inflow = folder.table("inflow.csv", warnings::add)
                .map(table -> WaveformTable.read(table, Quantity.FLOW, model.period()));
        SegmentTable rows = new SegmentTable(segments, model);
        Network network = rows.read(folder.table("shares.csv", warnings::add), warnings);
        return new NetworkModel(network, model, inflow, rows, warnings);
    }

    /** Case does not count, as it does not on the systems where many such folders are made. */
    private static Optional<Path> fileIn(Path folder, String name) {
        if (Files.exists(folder.resolve(name))) {
            return Optional.of(folder.resolve(name));
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).equalsIgnoreCase(name))
                    .sorted()
                    .findFirst();
        } catch (IOException e) {
            throw new BadInputException(
                    folder.toString(), 0, "", "the folder cannot be read.", "check its permissions.");
        }
    }

    private static Optional<Table> resource(String name, Consumer<InputProblem> warnings) {
        try (InputStream in = Networks.class.getResourceAsStream(name)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(Table.parse(name, TextFiles.decode(name, in.readAllBytes(), warnings), warnings));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
