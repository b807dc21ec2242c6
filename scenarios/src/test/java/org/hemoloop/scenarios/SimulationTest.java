package org.hemoloop.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.hemoloop.common.Quantity;
import org.hemoloop.common.results.BeatLog;
import org.hemoloop.common.results.RunRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    /** An empty Windkessel that fills with a time constant of five beats, to a mean of 100 mmHg. */
    static final String SLOW_FILLING = """
            time: {step: 5 ms, heart_rate: 60 bpm}
            components:
              pump: {type: flow-source, flow: {mean: 100 mL/s, amplitude: 80 mL/s}}
              bed: {type: windkessel, r2: 1 mmHg s/mL, c: 5 mL/mmHg}
            nodes:
              inlet: [pump.outlet, bed.inlet]
            """;

    private static RunRecord run(String... changes) {
        return Scenario.fromText("filling", SLOW_FILLING).set(changes).load().run();
    }

    private static double meanPressure(RunRecord run) {
        double[] pressure = run.waveforms().series("bed.pressure").orElseThrow();
        return Arrays.stream(pressure).skip(1).average().orElseThrow() / Quantity.MMHG;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void stopsOnlyWhenTheChangeToComeIsUnderTheTolerance(boolean extrapolate) {
        RunRecord run = run("time.extrapolate=" + extrapolate);
        assertThat(run.periodic()).isTrue();
        assertThat(meanPressure(run)).isCloseTo(100, withinPercentage(0.1));
        // Left alone, it takes 5 ln(1000) = 34.5 beats to come within 0.1 %.
        // A jump is trusted once it adds less than half, after 5 ln(3) = 5.5 beats.
        assertThat(run.beats().size()).isBetween(extrapolate ? 7 : 35, extrapolate ? 10 : 37);
    }

    @Test
    void aGivenNumberOfBeatsShowsTheTrueTransient() {
        RunRecord run = run("time.beats=5", "pump.flow=100 mL/s");
        double[] pressure = run.waveforms().series("bed.pressure").orElseThrow();
        assertThat(run.beats()).hasSize(5);
        assertThat(run.periodic()).isFalse();
        assertThat(pressure[200] / Quantity.MMHG).isCloseTo(100 * (1 - Math.exp(-1)), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "time.keep=all, true",
        "time.beats=2, false",
        "time.duration=2 s, false",
        "time.rr_intervals=[1 s], false"
    })
    void tellsWhetherItEndsWhenPeriodic(String change, boolean expected) {
        assertThat(Scenario.fromText("p", SLOW_FILLING).set(change).load().endsWhenPeriodic())
                .isEqualTo(expected);
    }

    @Test
    void aRunThatReachesItsLimitKeepsItsResults() {
        RunRecord run = run("time.max_beats=4", "time.extrapolate=false");
        assertThat(run.periodic()).isFalse();
        assertThat(run.failure()).isEmpty();
        assertThat(run.waveforms().sampleCount()).isEqualTo(201);
    }

    @Test
    void beatsFollowTheirIntervalsAfterSettlingAtTheMean() {
        RunRecord run = run("time.rr_intervals=[0.6 s, 1100 ms, 0.7 s]");
        assertThat(run.beats().stream().filter(beat -> !beat.standIn()).map(BeatLog::period))
                .containsExactly(0.6, 1.1, 0.7);
        assertThat(meanPressure(run)).isCloseTo(100, withinPercentage(1));
    }

    @Test
    void doesNotEndAsPeriodicBeforeASourcesScheduleHas() {
        RunRecord run = run("bed.c=0", "pump.flow={schedule: [[8 s, 100 mL/s], [9 s, 50 mL/s]]}");
        assertThat(run.periodic()).isTrue();
        assertThat(meanPressure(run)).isCloseTo(50, withinPercentage(1e-3));
    }

    @Test
    void aWarmStartReachesTheNewPeriodicState() {
        Outcome first = Scenario.fromText("a", SLOW_FILLING).load().simulation().run();
        Scenario changed = Scenario.fromText("b", SLOW_FILLING)
                .set("bed.r2=1.1 mmHg s/mL", "time.beats=1")
                .load();
        assertThat(meanPressure(changed.simulation().startFrom(first).run().record()))
                .isBetween(100.0, 102.0);
    }
}
