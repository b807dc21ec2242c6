package org.hemoloop.datasets.networks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hemoloop.common.Quantity;
import org.hemoloop.common.input.BadInputException;
import org.hemoloop.common.internal.Spelling;
import org.hemoloop.common.internal.TextFiles;
import org.hemoloop.datasets.internal.tables.Table;
import org.hemoloop.datasets.internal.tables.Waveform;

/** Loads networks. A folder holds {@code segments.csv} and, if it likes, {@code model.csv} and {@code inflow.csv}. */
public final class Networks {
    /** The most segments a network may have. */
    public static final int MOST_SEGMENTS = 50_000;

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

    private Networks() {}

    /** One of {@link #SHIPPED}. */
    public static NetworkModel shipped(String name) {
        if (!SHIPPED.contains(name)) {
            throw new BadInputException(
                    name, 0, "", "no shipped network has this name.", Spelling.remedy(name, SHIPPED));
        }
        return load(name, file -> resource(name + "/" + file));
    }

    /** Whether a path is a folder with a table of segments. */
    public static boolean isFolder(Path path) {
        return Files.isDirectory(path) && fileIn(path, SEGMENTS).isPresent();
    }

    /** Reads a folder, or a table of segments by itself. */
    public static NetworkModel read(Path path) {
        return Files.isDirectory(path)
                ? load(path.toString(), file -> fileIn(path, file).map(Table::read))
                : load(
                        path.toString(),
                        file -> file.equals(SEGMENTS) ? Optional.of(Table.read(path)) : Optional.empty());
    }

    private static NetworkModel load(String source, Function<String, Optional<Table>> tables) {
        Table segments = tables.apply(SEGMENTS)
                .orElseThrow(() -> new BadInputException(
                        source, 0, "", "the folder has no " + SEGMENTS + ".", "add the table of segments."));
        ModelTable model = ModelTable.read(tables.apply("model.csv"));
        Optional<Waveform> inflow =
                tables.apply("inflow.csv").map(table -> Waveform.read(table, Quantity.FLOW, model.period()));
        return new SegmentTable(segments, model).read(inflow, tables.apply("shares.csv"));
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

    private static Optional<Table> resource(String name) {
        try (InputStream in = Networks.class.getResourceAsStream(name)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(Table.parse(name, TextFiles.decode(name, in.readAllBytes())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
