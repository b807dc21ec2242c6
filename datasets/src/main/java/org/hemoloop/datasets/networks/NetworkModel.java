package org.hemoloop.datasets.networks;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hemoloop.arterial.Network;
import org.hemoloop.arterial.TreeSettings;
import org.hemoloop.common.input.InputProblem;
import org.hemoloop.datasets.Waveform;

/** All that a network's folder says, as {@link Networks} has read it. Immutable. */
public final class NetworkModel {
    private static final int MOST_WARNINGS = 30;

    private final Network network;
    private final ModelTable model;
    private final Optional<Waveform> inflow;
    private final Map<String, String> regions;
    private final Map<String, String> landmarks;
    private final String source;
    private final Map<String, Integer> lines;
    private final List<InputProblem> warnings;

    NetworkModel(
            Network network,
            ModelTable model,
            Optional<Waveform> inflow,
            SegmentTable rows,
            List<InputProblem> warnings) {
        this.network = network;
        this.model = model;
        this.inflow = inflow;
        regions = Collections.unmodifiableMap(rows.regions);
        landmarks = Collections.unmodifiableMap(rows.landmarks);
        source = rows.table.source();
        lines = Collections.unmodifiableMap(rows.lines);
        this.warnings = warnings.stream().limit(MOST_WARNINGS).toList();
    }

    /** Fed through the port {@code root}; terminals drain to the ports that their rows name, if any. */
    public Network network() {
        return network;
    }

    /** Its blood, starting at the reference pressure. */
    public TreeSettings settings() {
        return new TreeSettings(model.density(), model.viscosity(), model.referencePressure());
    }

    /** The pressure behind the terminals when the network runs by itself, in Pa. */
    public double outflowPressure() {
        return model.outflowPressure();
    }

    /** The flow into the root in m^3/s, if the folder has one. */
    public Optional<Waveform> inflow() {
        return inflow;
    }

    /** The region of each segment that has one. */
    public Map<String, String> regions() {
        return regions;
    }

    /** The segment that plays each clinical role, such as {@code radial}. */
    public Map<String, String> landmarks() {
        return landmarks;
    }

    /** The table of segments, as messages name it. */
    public String source() {
        return source;
    }

    /** The line of that table on which each segment stands, counted from 1. */
    public Map<String, Integer> lines() {
        return lines;
    }

    /** What had to be guessed or looks like a slip, but can be run. */
    public List<InputProblem> warnings() {
        return warnings;
    }
}
