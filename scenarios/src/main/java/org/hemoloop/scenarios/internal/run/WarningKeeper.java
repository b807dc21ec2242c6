package org.hemoloop.scenarios.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.hemoloop.common.input.InputProblem;
import org.hemoloop.common.results.BeatLog;
import org.hemoloop.common.results.Waveforms;
import org.hemoloop.scenarios.RunListener;

/** Passes a run's news on, and keeps its warnings for the record. */
public final class WarningKeeper implements RunListener {
    private final RunListener next;
    private final List<InputProblem> warnings;

    /** The {@code earlier} warnings are kept, but not passed on. */
    public WarningKeeper(RunListener next, List<InputProblem> earlier) {
        this.next = next;
        warnings = new ArrayList<>(earlier);
    }

    public List<InputProblem> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void warned(InputProblem warning) {
        warnings.add(warning);
        next.warned(warning);
    }

    @Override
    public void beatStarts(int beat, boolean settling, int steps, int beatsLeft) {
        next.beatStarts(beat, settling, steps, beatsLeft);
    }

    @Override
    public void stepped(int steps) {
        next.stepped(steps);
    }

    @Override
    public void stepSolved(int evaluations) {
        next.stepSolved(evaluations);
    }

    @Override
    public void beatEnded(BeatLog log, Waveforms waveforms) {
        next.beatEnded(log, waveforms);
    }
}
