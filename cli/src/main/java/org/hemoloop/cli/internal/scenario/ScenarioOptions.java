package org.hemoloop.cli.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hemoloop.cli.internal.shared.ExternalOption;
import org.hemoloop.cli.internal.shared.Subcommand;
import org.hemoloop.scenarios.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which scenario is meant. */
public final class ScenarioOptions {
    @Parameters(
            paramLabel = "SCENARIO",
            description = "A shipped name, a YAML or JSON file, a network folder, or another solver's input file.")
    private String scenario = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a value, as in --set time.step=8ms.%nMay be repeated.")
    private List<String> changes = new ArrayList<>();

    @Mixin
    private ExternalOption external = new ExternalOption();

    @Mixin
    private VesselOptions vessel = new VesselOptions();

    public String name() {
        return Scenario.from(scenario).name();
    }

    /** Loads the scenario and prints its warnings. */
    Scenario load(Subcommand command) {
        return load(List.of(), Optional.empty(), command);
    }

    /** As {@link #load(Subcommand)}, with further changes, and a folder in which to keep a mesh that is made. */
    public Scenario load(List<String> further, Optional<Path> meshFolder, Subcommand command) {
        Scenario.Builder builder = Scenario.from(scenario).allowExternal(external.allowed());
        vessel.applyTo(builder, meshFolder, command.progress()); // First, so that --set can reach the new vessel.
        Scenario loaded = builder.set(changes).set(further).load();
        command.warn(loaded.warnings());
        return loaded;
    }
}
