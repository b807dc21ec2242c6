package org.hemoloop.cli.internal.scenario;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hemoloop.cli.internal.shared.Checksum;
import org.hemoloop.common.input.BadInputException;
import org.hemoloop.vessel.mesh.Filler;
import org.hemoloop.vessel.mesh.Mesh;
import org.hemoloop.vessel.mesh.MeshFiles;
import org.hemoloop.vessel.mesh.MeshUnit;
import org.hemoloop.vessel.mesh.Surface;

/** Lets {@code --vessel} take a surface, by filling it and keeping the mesh. */
final class SurfaceFilling {

    private SurfaceFilling() {}

    /**
     * The file itself if it is no surface. Else its mesh, whose name holds the surface's checksum, so that it is made
     * once and overwrites nothing.
     *
     * @param folder where the mesh is kept; with none it lasts as long as this process
     */
    static Path volumeMesh(Path file, boolean unitGiven, Optional<Path> folder, PrintWriter progress) {
        String name = String.valueOf(file.getFileName());
        boolean mayBeSurface = Files.isRegularFile(file) && !name.matches("(?is).*\\.(msh|mesh|vtu)(\\.gz)?");
        if (!mayBeSurface || !(MeshFiles.readMeshOrSurface(file) instanceof Surface surface)) {
            return file;
        }
        if (!unitGiven) {
            throw new BadInputException(
                    file.toString(),
                    0,
                    "",
                    "surface files do not state their unit of length, and none is given.",
                    "add --unit. " + MeshUnit.advice(surface));
        }
        try {

            Path home = folder.isPresent() ? folder.get() : Files.createTempDirectory("hemoloop");
            Path kept = home.resolve(name.replaceFirst("(?s)(?<=.)\\..*", "") + "-" + Checksum.of(file) + ".msh");
            if (folder.isEmpty()) {
                home.toFile().deleteOnExit();
                kept.toFile().deleteOnExit();
            }
            if (!Files.exists(kept)) {
                progress.println("Filling " + file + " with tetrahedra...");
                Mesh mesh = Filler.standard().fill(surface);
                Files.createDirectories(home);
                MeshFiles.write(mesh, kept);
                progress.println("The mesh has " + mesh.nodeCount() + " nodes"
                        + (folder.isPresent() ? " and is kept as " + kept : "") + ".");
            }
            return kept;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
