package org.hemoloop.cli.internal.mesh;

import picocli.CommandLine.Command;

@Command(
        name = "generate",
        description = "Make an idealised vessel from a few numbers, all in one unit; the defaults suit mm.",
        synopsisSubcommandLabel = "SHAPE",
        commandListHeading = "Shapes:%n",
        footer = {"%nExample:", "  hemoloop mesh generate stenosis --radius 3 --severity 70 --out stenosis.msh"},
        subcommands = {
            TubeShape.Straight.class,
            TubeShape.Bend.class,
            TubeShape.Stenosis.class,
            TubeShape.Fusiform.class,
            JunctionShape.Bifurcation.class,
            JunctionShape.Aneurysm.class
        })
final class GenerateCommand extends CommandGroup {}
