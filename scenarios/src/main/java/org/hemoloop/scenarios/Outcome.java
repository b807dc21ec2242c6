package org.hemoloop.scenarios;

import org.hemoloop.common.results.RunRecord;

/** A finished run: its results, and its last state, from which a run of a like scenario may start. */
public final class Outcome {
    private final RunRecord record;
    private final double[] state;

    Outcome(RunRecord record, double[] state) {
        this.record = record;
        this.state = state;
    }

    /** The results, also of a run that failed. */
    public RunRecord record() {
        return record;
    }

    /** Empty after a failure, or with a 3D vessel or another program. */
    double[] state() {
        return state;
    }
}
