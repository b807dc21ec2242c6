package org.hemoloop.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.hemoloop.common.Channel;
import org.hemoloop.common.input.BadInputException;
import org.hemoloop.common.results.BeatLog;
import org.hemoloop.common.results.RunRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
    @TempDir
    private Path folder;

    /** Leaves a run as the given beat starts, counting settling beats too, and returns its checkpoint. */
    private Path interrupt(Scenario scenario, int atBeat) {
        Path file = folder.resolve("checkpoint" + atBeat);
        RunListener breaker = new RunListener() {
            private int started;

            @Override
            public void beatStarts(int beat, boolean settling, int steps, int beatsLeft) {
                if (++started == atBeat) {
                    throw new CancellationException();
                }
            }
        };
        assertThatThrownBy(scenario.simulation().threads(1).listener(breaker).checkpointTo(file)::run)
                .isInstanceOf(CancellationException.class);
        return file;
    }

    private void assertResumesExactly(Scenario scenario, RunRecord unbroken, int atBeat) {
        RunRecord resumed = scenario.simulation()
                .threads(1)
                .resumeFrom(interrupt(scenario, atBeat))
                .run()
                .record();
        assertThat(resumed.failure()).isEmpty();
        assertThat(resumed.beats().stream().map(BeatLog::volumeDrift).toList())
                .isEqualTo(unbroken.beats().stream().map(BeatLog::volumeDrift).toList());
        for (Channel channel : unbroken.waveforms().channels()) {
            assertThat(resumed.waveforms().series(channel.key()).orElseThrow())
                    .as(channel.key())
                    .isEqualTo(unbroken.waveforms().series(channel.key()).orElseThrow());
        }
        for (int v = 0; v < unbroken.vessels().size(); v++) {
            assertThat(resumed.vessels().get(v).wallFields().get("tawss"))
                    .isEqualTo(unbroken.vessels().get(v).wallFields().get("tawss"));
        }
    }

    @Test
    void aClosedLoopWithA3dVesselResumesToTheSameBitsFromEitherStage() {
        Scenario scenario = Scenario.from("healthy")
                .set("time.step=8 ms", "time.beats=3", "heart.substeps=2")
                .set("components.piece={type: vessel-3d, at: r_radius, shape: {type: segment, length: 1 cm, around: 8,"
                        + " layers: 1}}")
                .load();
        RunRecord unbroken = scenario.simulation().threads(1).run().record();
        assertResumesExactly(scenario, unbroken, 5);
        assertResumesExactly(scenario, unbroken, unbroken.beats().size());
    }

    @Test
    void ofANetworksFolderOnlyTheTablesMustStayAsTheyWere() throws IOException {
        Files.writeString(
                folder.resolve("segments.csv"),
                "name,from,to,length_cm,radius_mm,wave speed (m/s),R1 (mmHg s/mL)\na,1,2,10,10,5,1\n");
        Path inflow = Files.writeString(folder.resolve("inflow.csv"), "time_s,flow_mL_s\n0,50\n0.4,150\n0.8,50\n");
        Scenario scenario = Scenario.from(folder.toString())
                .set("time={step: 10 ms, beats: 3}")
                .load();
        Path file = interrupt(scenario, 3);

        Files.writeString(folder.resolve("nohup.out"), "Beat 2");
        assertThat(scenario.simulation().resumeFrom(file).run().record().beats())
                .hasSize(3);
        Files.writeString(inflow, Files.readString(inflow).replace("150", "160"));
        assertThatThrownBy(scenario.simulation().resumeFrom(file)::run).hasMessageContaining("has changed");
    }

    @Test
    void refusesACheckpointOfAnotherScenarioOrADamagedOne() throws IOException {
        Scenario scenario = Scenario.fromText("p", SimulationTest.SLOW_FILLING).load();
        Path file = interrupt(scenario, 3);
        Scenario other = Scenario.fromText("p", SimulationTest.SLOW_FILLING)
                .set("bed.c=4 mL/mmHg")
                .load();
        assertThatThrownBy(other.simulation().resumeFrom(file)::run)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("different scenario");

        byte[] whole = Files.readAllBytes(file);
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;
        for (byte[] damaged : new byte[][] {flipped, Arrays.copyOf(whole, whole.length - 9), {}}) {
            Files.write(file, damaged);
            assertThatThrownBy(scenario.simulation().resumeFrom(file)::run)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("damaged");
        }
    }
}
