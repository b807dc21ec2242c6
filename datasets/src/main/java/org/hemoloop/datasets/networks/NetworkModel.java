package org.hemoloop.datasets.networks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hemoloop.arterial.Network;
import org.hemoloop.arterial.TreeSettings;
import org.hemoloop.common.input.InputProblem;
import org.hemoloop.datasets.internal.tables.Waveform;

/**
 * All that a network's folder says.
 *
 * @param network fed through the port {@code root}; terminals drain to the ports their rows name, if any
 * @param settings its blood, starting at the reference pressure
 * @param outflowPressure behind the terminals when the network runs by itself, in Pa
 * @param inflow at the root, if the folder has one
 * @param regions the region of each segment that has one
 * @param landmarks the segment that plays each clinical role
 * @param source the table of segments, as messages name it
 * @param lines the line of that table on which each segment stands
 * @param warnings what looks like a slip, but can be run
 */
public record NetworkModel(
        Network network,
        TreeSettings settings,
        double outflowPressure,
        Optional<Waveform> inflow,
        Map<String, String> regions,
        Map<String, String> landmarks,
        String source,
        Map<String, Integer> lines,
        List<InputProblem> warnings) {}
