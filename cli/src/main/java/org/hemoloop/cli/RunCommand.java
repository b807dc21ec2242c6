package org.hemoloop.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hemoloop.clinical.ResultFolder;
import org.hemoloop.clinical.Summary;
import org.hemoloop.common.input.BadInputException;
import org.hemoloop.common.internal.Text;
import org.hemoloop.common.results.RunRecord;
import org.hemoloop.scenarios.Scenario;
import org.hemoloop.scenarios.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Run a scenario until its beats repeat, and write the results.",
        footer = {
            "%nExamples:",
            "  hemoloop run aneurysm",
            "  hemoloop run healthy --set time.heart_rate=80bpm --out fast",
            "  hemoloop run healthy --vessel sac.msh --at r_mca --unit mm"
        })
final class RunCommand extends Subcommand {
    private static final int BYTES_A_SAMPLE = 9;
    private static final int BYTES_BESIDE_WAVEFORMS = 300_000;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results; results/NAME by default.")
    private @Nullable Path chosenFolder;

    @Option(names = "--beats", paramLabel = "N", description = "Run this many beats, periodic or not.")
    private @Nullable Integer beats;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for 3D vessels; one a processor by default.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--resume", description = "Go on from the checkpoint that an interrupted run left in DIR.")
    private boolean resume;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only warnings and errors.")
    private boolean quiet;

    @Override
    public Integer call() throws IOException {
        requireCount("--threads", threads, 1024);

        if (beats != null) {
            requireCount("--beats", beats, 1_000_000);
        }
        Path folder = chosenFolder != null ? chosenFolder : Path.of("results", options.name());
        Scenario scenario =
                options.load(beats == null ? List.of() : List.of("time.beats=" + beats), Optional.of(folder), err());

        try (OutputFolder output = OutputFolder.claim(folder)) {
            long channels = scenario.components().stream()
                    .mapToLong(table -> table.channels().size())
                    .sum();
            List<String> fields = scenario.fieldFiles();
            output.refuseFilesInTheWay(name -> ResultFolder.FILE_NAMES.contains(name) || fields.contains(name));
            boolean resuming = resume && Files.exists(output.checkpoint());
            if (resume && !resuming) {
                err().println("There is no checkpoint in " + folder + ", so the run starts from the beginning.");
            }
            Path stage = output.stage(resuming);
            output.requireRoom(BYTES_BESIDE_WAVEFORMS + BYTES_A_SAMPLE * channels * scenario.stepsPerBeat());
            RunRecord run = simulate(scenario, stage, output.checkpoint(), resuming);
            Summary summary = ResultFolder.write(stage, run);
            output.deliver(scenario.files());
            return conclude(scenario, run, summary, folder);
        }
    }

    private RunRecord simulate(Scenario scenario, Path stage, Path checkpoint, boolean resuming) throws IOException {
        PrintWriter progress = quiet ? new PrintWriter(Writer.nullWriter()) : err();
        try (ProgressDisplay display = new ProgressDisplay(progress, !quiet && Streams.isTerminal());
                BeatKeeper keeper = new BeatKeeper(display, scenario.keepsAllBeats() ? stage : null)) {
            Simulation simulation = scenario.simulation()
                    .threads(threads)
                    .listener(keeper)
                    .writeFieldsTo(stage)
                    .checkpointTo(checkpoint);
            return (resuming ? simulation.resumeFrom(checkpoint) : simulation)
                    .run()
                    .record();
        }
    }

    private int conclude(Scenario scenario, RunRecord run, Summary summary, Path folder) {
        if (run.failure().isPresent()) {
            err().println("The simulation failed in "
                    + Text.printable(run.failure().get()));
            err().println("The results up to then are in " + folder + ".");
            return Main.FAILED;
        }
        if (!quiet) {
            ClosingTable.print(run, summary, out());
            out().println("Results are in " + folder + "; open " + folder.resolve("report.html") + " to see them.");
        }
        boolean endWasGiven = scenario.value("time.beats").isPresent()
                || scenario.value("time.duration").isPresent()
                || scenario.keepsAllBeats();
        if (!run.periodic() && !endWasGiven) {
            err().println("Warning: the run reached its limit of beats before they repeated; the results are those of"
                    + " its last beat.");
            err().println("  Fix: see convergence.csv, and raise time.max_beats if the change is still falling.");
        }
        return Main.DONE;
    }

    static void requireCount(String option, int count, int most) {
        if (count < 1 || count > most) {
            throw new BadInputException(option, 0, "", count + " is out of range.", "give from 1 to " + most + ".");
        }
    }
}
