package org.hemoloop.cli.internal.mesh;

import java.nio.file.Path;
import org.hemoloop.vessel.mesh.Filler;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How finely a surface is filled. */
final class FillOptions {
    @Option(names = "--nodes", paramLabel = "N", description = "About this many nodes in all; 25000 by default.")
    private @Nullable Integer nodes;

    @Option(
            names = "--around",
            paramLabel = "N",
            description = "This many nodes round every branch, in place of --nodes.")
    private @Nullable Integer around;

    @Option(names = "--layers", paramLabel = "N", description = "Wall layers, 0 to 8; 2 by default.")
    private @Nullable Integer layers;

    @Option(
            names = "--gmsh",
            paramLabel = "PROGRAM",
            description = "Gmsh, if neither HEMOLOOP_GMSH nor the PATH finds it.")
    private @Nullable Path gmsh;

    Filler filler() {
        if (nodes != null && around != null) {
            throw new IllegalArgumentException("Both --nodes and --around set the size of the cells; give only one.");
        }
        Filler filler = Filler.standard();
        filler = nodes == null ? filler : filler.nodes(nodes);
        filler = around == null ? filler : filler.around(around);
        filler = layers == null ? filler : filler.layers(layers);
        return gmsh == null ? filler : filler.gmsh(gmsh);
    }
}
