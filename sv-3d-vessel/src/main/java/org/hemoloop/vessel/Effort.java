package org.hemoloop.vessel;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The work that a {@link VesselFlow} has done so far; it goes on counting. */
public final class Effort {
    long steps;
    long pressureSolves;
    long pressureIterations;
    long momentumSweeps;
    long factorEntries;
    private final long[] nanos = new long[Phase.values().length];
    private long mark;

    enum Phase {
        FACTORISATION,
        GEOMETRY,
        ASSEMBLY,
        MOMENTUM,
        DIVERGENCE,
        PRESSURE,
        CORRECTION
    }

    Effort() {}

    /** Accepted steps. */
    public long steps() {
        return steps;
    }

    /** Solves of the pressure system: one for each accepted step, however many trial inputs it answered. */
    public long pressureSolves() {
        return pressureSolves;
    }

    /** Substitutions with the factor, or multigrid cycles. */
    public long pressureIterations() {
        return pressureIterations;
    }

    /** Passes of the momentum solver through its matrix. */
    public long momentumSweeps() {
        return momentumSweeps;
    }

    /** The numbers in the pressure factor; 0 before the first step, and when multigrid is used. */
    public long factorEntries() {
        return factorEntries;
    }

    /** The wall time of each phase, in s, in the order of a step. The phases may change with the solver. */
    @SuppressWarnings("EnumOrdinal") // A private table.
    public Map<String, Double> seconds() {
        Map<String, Double> seconds = new LinkedHashMap<>();
        for (Phase phase : Phase.values()) {
            seconds.put(phase.name().toLowerCase(Locale.ROOT), 1e-9 * nanos[phase.ordinal()]);
        }
        return Collections.unmodifiableMap(seconds);
    }

    void resume() {
        mark = System.nanoTime();
    }

    /** Books the time since the last call to a phase. */
    @SuppressWarnings("EnumOrdinal") // A private table.
    void spentOn(Phase phase) {
        long now = System.nanoTime();
        nanos[phase.ordinal()] += now - mark;
        mark = now;
    }
}
