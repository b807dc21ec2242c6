package org.hemoloop.cli;

import org.hemoloop.common.internal.Text;
import org.hemoloop.scenarios.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = "Find all faults of a scenario and its files, without running it.",
        footer = {"%nExample:", "  hemoloop check patient.yaml"})
final class CheckCommand extends Subcommand {
    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Override
    public Integer call() {
        Scenario scenario = options.load(err());
        scenario.simulation().check();
        int warnings = scenario.warnings().size();
        out().println(Text.printable(scenario.name()) + " is ready to run"
                + (warnings == 0 ? "." : ", with " + warnings + (warnings == 1 ? " warning." : " warnings.")));
        return Main.DONE;
    }
}
