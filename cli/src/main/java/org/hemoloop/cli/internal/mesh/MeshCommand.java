package org.hemoloop.cli.internal.mesh;

import picocli.CommandLine.Command;

/** Groups the commands that look at and make meshes. */
@Command(
        name = "mesh",
        description = "Inspect a mesh or surface, fill a surface, or generate a vessel.",
        footer = {
            "%nExamples:",
            "  hemoloop mesh inspect carotid.stl",
            "  hemoloop mesh fill carotid.stl --out carotid.msh",
            "  hemoloop mesh generate stenosis --severity 70 --out stenosis.msh"
        },
        subcommands = {InspectCommand.class, FillCommand.class, GenerateCommand.class})
public final class MeshCommand extends CommandGroup {

    MeshCommand() {}
}
