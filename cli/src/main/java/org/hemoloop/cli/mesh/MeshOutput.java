package org.hemoloop.cli.mesh;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.hemoloop.common.input.BadInputException;
import org.hemoloop.common.internal.Text;
import org.hemoloop.vessel.mesh.Lumen;
import org.hemoloop.vessel.mesh.MeshFiles;
import picocli.CommandLine.Option;

/** The file that a command makes. */
final class MeshOutput {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "MESH",
            description = "The file to write: NAME.msh, NAME.vtu (for ParaView) or NAME.stl (the wall alone).")
    private Path file = Path.of("");

    @Option(names = "--force", description = "Replace that file if it exists.")
    private boolean force;

    /** Refuses early what could not be written later. */
    void check() {
        MeshFiles.checkWritable(file);
        if (Files.exists(file) && !force) {
            throw new BadInputException(
                    file.toString(),
                    0,
                    "",
                    "This file exists, and is left as it is.",
                    "Choose another name, or add --force.");
        }
    }

    boolean isSameAs(Path other) throws IOException {
        return Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other);
    }

    boolean isWallOnly() {
        return MeshFiles.isWallOnly(file);
    }

    void write(Lumen lumen, PrintWriter out) {
        MeshFiles.write(lumen, file);
        new Findings(lumen).print(out);
        out.println("Wrote " + Text.printable(file) + ".");
    }

    /** The builders refuse numbers in words meant for users, which only need the command's name before them. */
    static <T> T checked(String command, Supplier<T> building) {
        try {
            return building.get();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    command, 0, "", String.valueOf(e.getMessage()), "See \"hemoloop " + command + " --help\".");
        }
    }
}
