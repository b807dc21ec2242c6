package org.hemoloop.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hemoloop.common.input.BadInputException;
import org.hemoloop.common.input.InputProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a new user gets wrong is either harmless or told. In the texts, a semicolon ends a line. */
class SlipsTest {
    @TempDir
    private Path folder;

    private static Scenario.Builder stenosis(String lines) {
        return Scenario.fromText("p", "extends: aortic-stenosis\n" + lines.replace(';', '\n'));
    }

    private static List<InputProblem> faults(Scenario.Builder builder) {
        return catchThrowableOfType(BadInputException.class, builder::load).problems();
    }

    private Scenario.Builder file(String name, String lines) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Scenario.from(Files.writeString(folder.resolve(name), lines.replace(';', '\n'))
                .toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "components:;  heart:;    aortic_valve:;    # area: 1 cm2",
                "blood:;components:;time:;coupling:;controls:;nodes:",
                "components:;  heart:;    mitral_valve:;  arteries:;    lesions:",
                "time: {beats: null}"
            })
    void anEmptyHeaderChangesNothing(String lines) {
        Scenario scenario = stenosis(lines).load();
        assertThat(scenario.warnings()).isEmpty();
        assertThat(scenario.digest()).isEqualTo(stenosis("").load().digest());
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "~"})
    void onlyAWrittenNullTakesAway(String word) {
        assertThat(stenosis("time: {heart_rate: " + word + "}").load().value("time.heart_rate"))
                .isEmpty();
        assertThat(stenosis("").set("time.heart_rate=" + word).load().value("time.heart_rate"))
                .isEmpty();
    }

    @Test
    void aNewTypeMayTakeAwayTheKeysOfTheOld() {
        Scenario.Builder changed = Scenario.fromText("p", SimulationTest.SLOW_FILLING)
                .set("pump={type: pressure-source, pressure: 1 mmHg, flow: null}");
        assertThat(changed.load().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time:;  heart_rate: | p:3: time.heart_rate: this key has no value
            time:;  beats: | p:3: time.beats: this key has no value
            components: {heart: {aortic_valve: {area: }}} | aortic_valve.area: this key has no value
            components: {heart: {aortic_vlave: null}} | did you mean "aortic_valve"?
            blod: | did you mean "blood"?
            heart_rate: 80 bpm | did you mean "time.heart_rate"?
            components: {heart: {heart_rate: 80 bpm}} | did you mean "time.heart_rate"?
            components: {heart: {contractility: 1}} | "components.heart.lv.contractility"
            heart: {} | did you mean "components.heart"?
            time.step: 2 ms | "time: {step: ...}"
            components: {arteries: {lesions: {a: {type: occlusion, at: mca}}}} | "r_mca" or "l_mca"
            """)
    void refuses(String lines, String message) {
        assertThat(faults(stenosis(lines)))
                .singleElement()
                .extracting(InputProblem::message)
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            components: {heart: {mitral_valve: {area: }}} | has no value, and changes nothing
            components: {sac: } | has no value, and changes nothing
            components: {sca: null} | takes nothing away
            time: {step: 100 ms} | only 9 steps
            time: {step: 40 ms} | only 23 steps
            components: {heart: {lv: {contractility: 60}}} | "60 %"
            components: {heart: {lv: {contractility: {mean: 60}}}} | "60 %"
            components: {arteries: {scale: {resistance: 50}}} | "50 %"
            controls: {arteries.beds.resistance_scale: {schedule: [[0 s, 1], [1 s, 80]]}} | "80 %"
            """)
    void warns(String lines, String message) {
        assertThat(stenosis(lines).load().warnings())
                .singleElement()
                .extracting(InputProblem::message)
                .asString()
                .contains(message);
    }

    @Test
    void aSegmentMayBeNamedWithItsNetwork() {
        String lines = "components: {arteries: {lesions: {a: {type: bypass, at: @r_mca, to: @r_mca}},"
                + " sites: {b: {at: @l_mca}}, landmarks: {carotid: @l_mca}}}";
        assertThat(stenosis(lines.replace("@", "arteries.")).load().plan().anatomy())
                .isEqualTo(stenosis(lines.replace("@", "")).load().plan().anatomy());
    }

    @Test
    void aShippedNameDoesNotHideAFileInSilence() throws IOException {
        assertThat(file("hypertension.yaml", "extends: hypertension").load().warnings())
                .isEmpty();
        file("healthy.yaml", "");
        assertThat(file("other.yaml", "extends: hypertension").load().warnings())
                .extracting(InputProblem::remedy)
                .containsExactly("write \"hypertension.yaml\" for yours, or rename it.");
        file("wang-55/segments.csv", "");
        assertThat(file("tree.yaml", "components: {a: {type: arteries, network: wang-55}}")
                        .load()
                        .warnings())
                .extracting(InputProblem::remedy)
                .containsExactly("write \"./wang-55\" for yours, or rename it.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"patient", "patient.yml", "pateint.yaml"})
    void proposesTheFileThatIsThere(String name) throws IOException {
        file("patient.yaml", "");
        assertThat(faults(Scenario.from(folder.resolve(name).toString())).get(0).remedy())
                .isEqualTo("did you mean \"" + folder.resolve("patient.yaml") + "\"?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            base: healthy;grid: {time.heart_rate: [60 bpm]};waveforms: [root.flow] | hemoloop sweep
            heart_rate: 70 bpm;cuff_pressure: 120/80 mmHg | hemoloop fit
            """)
    void namesTheCommandForAnotherKindOfFile(String lines, String command) {
        assertThatThrownBy(() -> file("other.yaml", lines).load()).hasMessageContaining(command);
    }
}
