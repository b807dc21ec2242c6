package org.hemoloop.datasets.networks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hemoloop.arterial.ArterialTree;
import org.hemoloop.common.Channel;
import org.hemoloop.coupling.Step;
import org.hemoloop.datasets.Waveform;

/** Drives a network with its own inflow, at the default cell size and steps of 1 ms, and keeps the last beat. */
final class OpenLoop {
    private final List<String> keys;
    private final double[][] samples;
    private final double period;

    OpenLoop(NetworkModel model, int beats) {
        Waveform inflow = model.inflow().orElseThrow();
        ArterialTree tree = new ArterialTree("arteries", model.network(), model.settings());
        keys = tree.channels().stream().map(Channel::key).toList();
        period = inflow.period();
        int steps = (int) Math.round(period / 1e-3);
        samples = new double[steps + 1][keys.size()];
        Step step = new Step(period);
        for (int n = 0; n < beats * steps; n++) {
            tree.sample(samples[n % steps], 0);
            tree.begin(step.span(n * period / steps, period / steps));
            tree.respond(new double[] {inflow.at(step.end())}, new double[1]);
            tree.accept();
        }
        tree.sample(samples[steps], 0);
    }

    /** A channel as a function of the time since the start of the beat. */
    DoubleUnaryOperator channel(String key) {
        int column = keys.indexOf(key);
        return time -> {
            double position = time / period * (samples.length - 1);
            int row = Math.min(samples.length - 2, (int) position);
            return samples[row][column] + (position - row) * (samples[row + 1][column] - samples[row][column]);
        };
    }

    DoubleSummaryStatistics statistics(String key) {
        int column = keys.indexOf(key);
        return Arrays.stream(samples).skip(1).mapToDouble(row -> row[column]).summaryStatistics();
    }
}
