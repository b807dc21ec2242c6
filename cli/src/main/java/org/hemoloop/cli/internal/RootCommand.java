package org.hemoloop.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.hemoloop.cli.internal.cohort.FitCommand;
import org.hemoloop.cli.internal.cohort.SweepCommand;
import org.hemoloop.cli.internal.mesh.MeshCommand;
import org.hemoloop.cli.internal.results.CompareCommand;
import org.hemoloop.cli.internal.results.ExportCommand;
import org.hemoloop.cli.internal.run.RunCommand;
import org.hemoloop.cli.internal.run.StudyCommand;
import org.hemoloop.cli.internal.scenario.CheckCommand;
import org.hemoloop.cli.internal.scenario.DescribeCommand;
import org.hemoloop.cli.internal.scenario.ImportCommand;
import org.hemoloop.cli.internal.scenario.ListCommand;
import org.hemoloop.cli.internal.scenario.NewCommand;
import org.hemoloop.cli.internal.scenario.ServeCommand;
import org.hemoloop.cli.internal.shared.ExitStatus;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Finds the subcommand, and turns whatever goes wrong into words and an exit status. */
@Command(
        name = "hemoloop",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = RootCommand.Version.class,
        sortOptions = false,
        description = "Simulates the closed-loop circulation, with a patient's vessel in 3D inside it.",
        footer = {
            "%nExamples:",
            "  hemoloop run healthy",
            "  hemoloop run healthy --vessel sac.msh --at r_mca --unit mm",
            "%nExit status: 0 done, 2 bad input, 3 the simulation failed."
        },
        subcommands = {
            RunCommand.class,
            ListCommand.class,
            DescribeCommand.class,
            CheckCommand.class,
            NewCommand.class,
            ImportCommand.class,
            MeshCommand.class,
            ExportCommand.class,
            CompareCommand.class,
            FitCommand.class,
            SweepCommand.class,
            ServeCommand.class,
            StudyCommand.class,
            CompletionCommand.class,
            HelpCommand.class,
        })
public final class RootCommand {
    private RootCommand() {}

    /** Returns the exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine command = commandLine()
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, all) -> {
                    Usage.explain(fault, List.of(all), err);
                    return ExitStatus.BAD_INPUT;
                })
                .setExecutionExceptionHandler((fault, line, parsed) -> Faults.explain(fault, err));
        try {
            Plugins.install();
            return command.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (RuntimeException | Error fault) {
            return Faults.explain(fault, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine() {
        return new CommandLine(new RootCommand());
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = RootCommand.class.getPackage().getImplementationVersion();
            return new String[] {"hemoloop " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
