package org.hemoloop.scenarios;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.hemoloop.scenarios.SimulationTest.SLOW_FILLING;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hemoloop.common.Quantity;
import org.hemoloop.common.input.BadInputException;
import org.hemoloop.common.input.InputProblem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    @TempDir
    private Path folder;

    private static List<InputProblem> problems(Scenario.Builder builder) {
        return catchThrowableOfType(BadInputException.class, builder::load).problems();
    }

    private Scenario.Builder file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Scenario.from(Files.writeString(folder.resolve(name), text).toString());
    }

    @Test
    void reportsAllProblemsAtOnceWithTheirLines() {
        List<InputProblem> problems = problems(Scenario.fromText("p.yaml", """
                time:
                  setp: 1 ms
                  heart_rate: 72
                components:
                  pump: {type: flow-source, flow: 5 mmHg}
                  bed:
                    type: windkessel
                    c: 1 mL/mmHg
                    c: -1 mL/mmHg
                  other: {type: windkesel}
                """));
        assertThat(problems)
                .extracting(InputProblem::line, InputProblem::field)
                .containsExactly(
                        tuple(2, "time.setp"),
                        tuple(3, "time.heart_rate"),
                        tuple(5, "components.pump.flow"),
                        tuple(6, "components.bed.r2"),
                        tuple(9, "c"),
                        tuple(9, "components.bed.c"),
                        tuple(10, "components.other.type"));
        assertThat(problems.get(0).remedy()).isEqualTo("did you mean \"step\"?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nodes.inlet=null | is left open
            nodes.inlet=[pump.outlet, bed.inlt] | did you mean "bed.inlet"
            nodes.again=[pump.outlet, bed.inlet] | already in the node "inlet"
            nodes.inlet=[pump.outlet] | two or more ports
            time.step=2 s | longer than a beat
            time.step=1e-9 s | limit of 1000000 steps
            time={period: 0.1 s, duration: 100 h} | limit of 1000000 beats
            time.beats=2.5 | not a whole number
            time=3 | keys with values
            format=2 | cannot be changed here
            controls.bed.r2=1 | no component has this control
            pump.flow={schedule: [[1 s, 0], [1 s, 0]]} | not later than
            step | not key=value
            """)
    void namesTheCauseOfABadChange(String change, String cause) {
        assertThat(problems(Scenario.fromText("p", SLOW_FILLING).set(change))
                        .get(0)
                        .message())
                .contains(cause);
    }

    @Test
    void aFaultInAChangePointsAtTheOption() {
        assertThat(problems(Scenario.fromText("p", SLOW_FILLING).set("time.step=8"))
                        .get(0)
                        .source())
                .isEqualTo("--set time.step=8");
    }

    @Test
    void warnsOfALikelySlipOfUnit() {
        assertThat(Scenario.fromText("p", SLOW_FILLING)
                        .set("blood.density=1.06 kg/m3")
                        .load()
                        .warnings())
                .extracting(InputProblem::field)
                .containsExactly("blood.density");
    }

    @Test
    void warnsOfAReflexThatSensesNothing() {
        assertThat(Scenario.fromText("p", SLOW_FILLING)
                        .set("components.reflex.type=baroreflex")
                        .load()
                        .warnings())
                .extracting(InputProblem::field)
                .containsExactly("components.reflex");
    }

    @Test
    void anExtensionSaysOnlyWhatDiffersAndItsPathsAreItsOwn() throws IOException {
        file("base/flow.csv", "time_s,flow_mL_s\n0,10\n0.4,30\n0.8,10\n");
        file("base/base.yaml", SLOW_FILLING.replace("{mean: 100 mL/s, amplitude: 80 mL/s}", "{table: flow.csv}"));
        Scenario child = file("my child.yaml", """
                        extends: base/base.yaml
                        time: {period: 0.5 s}
                        components: {bed: {c: null, r1: 1 Pa s/m3}}
                        """).load();
        assertThat(child.name()).isEqualTo("my child");
        assertThat(child.value("time.step")).contains("5 ms");
        assertThat(child.value("time.heart_rate")).isEmpty();
        assertThat(child.value("bed.c")).isEmpty();
        Scenario resolved = file("elsewhere/resolved.yaml", child.yaml()).load();
        assertThat(resolved.yaml()).isEqualTo(child.yaml());
        assertThat(resolved.run().waveforms().series("bed.flow").orElseThrow()[50])
                .isCloseTo(30e-6, within(1e-10));
    }

    @Test
    void readsFilesAsWindowsAndJsonWritersSaveThem() throws IOException {
        String text = "description: Gefäß µ\n" + SLOW_FILLING;
        String expected = Scenario.fromText("p", text).load().yaml();
        Path file = folder.resolve("p.yaml");
        for (byte[] bytes : List.of(
                text.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252")),
                ("\uFEFF" + text).getBytes(UTF_8),
                text.getBytes(UTF_16))) {
            assertThat(Scenario.from(Files.write(file, bytes).toString()).load().yaml())
                    .isEqualTo(expected);
        }
        Scenario json = file("p.json", """
                        {
                        \t"components": {"pump": {"type": "flow-source", "flow": "1 mL\\/s"},
                        \t\t"bed": {"type": "windkessel", "r2": "1 mmHg s/mL", "substeps": 2}},
                        \t"nodes": {"inlet": ["pump.outlet", "bed.inlet"]}
                        }
                        """).load();
        assertThat(json.value("pump.flow")).contains("1 mL/s");
    }

    @Test
    void readsWhatIsPastedFromAPageOrAChat() {
        String expected = Scenario.fromText("p", SLOW_FILLING).load().yaml();
        for (String pasted : List.of(
                "\n```yaml\r\n" + SLOW_FILLING + "```\r\n",
                SLOW_FILLING.replace(": ", ":\u00A0").replace("  ", "\u00A0\u00A0"),
                "// A note\n{"
                        + SLOW_FILLING
                                .replace("components:\n", ",components: {")
                                .replace("}}\n", "}},")
                                .replace("nodes:\n", "}, nodes: {")
                        + "}}")) {
            assertThat(Scenario.fromText("p", pasted).load().yaml()).as(pasted).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ```yaml;time:;>step: 1 ms;``` | 3 | a tab is used to indent
            a: &a {b: 1};c: {<<: *a} | 2 | merge key
            components:;  _a: {};  _a: {};  | 3 | given twice
            components:;  a:;    type:; | 3 | has no value
            """)
    void namesTheLineAndCauseOfASlip(String text, int line, String cause) {
        assertThat(problems(Scenario.fromText("p", text.replace(';', '\n').replace('>', '\t'))))
                .anySatisfy(problem -> assertThat(problem.message()).contains("p:" + line + ":", cause));
    }

    @Test
    void aHeartRateIsNeverPassedOverInSilenceForTheIntervals() {
        Scenario.Builder irregular = Scenario.fromText("p", SLOW_FILLING).set("time.rr_intervals=[2 s]");
        assertThat(irregular.load().warnings()).isEmpty();
        assertThat(irregular.set("time.heart_rate=120 bpm").load().stepsPerBeat())
                .isEqualTo(100);
        assertThat(irregular
                        .set("time={heart_rate: 120 bpm, rr_intervals: [2 s]}")
                        .load()
                        .warnings())
                .extracting(InputProblem::field)
                .containsExactly("time.heart_rate");
    }

    @Test
    void warnsOfAShareThatNothingReads() {
        assertThat(Scenario.fromText("p", """
                        components:
                          tube: {type: vessel-3d, shape: {radius: 3 mm, length: 1 cm, around: 8, layers: 1},
                                 inflow: 1 mL/s, outlet_pressure: 0, caps: {outlet: {share: 50 %}}}
                        """).load().warnings())
                .extracting(InputProblem::field)
                .contains("components.tube.caps.outlet.share");
    }

    /** Segment n feeds 2n and 2n + 1; the 5,001 ends have 5,001 mmHg s/mL each, and there is next to no friction. */
    @Test
    @Tag("validation")
    void tenThousandSegmentsMayBeWrittenOut() {
        StringBuilder text = new StringBuilder("""
                time: {step: 100 ms, beats: 2}
                components:
                  arteries:
                    type: arteries
                    inlet: {flow: 10 mL/s}
                    wall: {wave_speed: 1000 m/s}
                    segments:
                """);
        for (int n = 1; n <= 10_001; n++) {
            text.append("      s" + n + ": {from: " + n / 2 + ", to: " + n + ", length: 1 cm, radius: 2 cm")
                    .append(n > 5000 ? ", terminal: {r2: 5001 mmHg s/mL}}\n" : "}\n");
        }
        double[] pressure = Scenario.fromText("p", text.toString())
                .load()
                .run()
                .waveforms()
                .series("root.pressure")
                .orElseThrow();
        assertThat(pressure[10] / Quantity.MMHG).isCloseTo(10, within(0.01));
    }

    @Test
    void refusesWhatWouldExhaustMemoryOrNeverEnd() throws IOException {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 12; i++) {
            laughs.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(8)));
        }
        assertThat(problems(file("laughs.yaml", laughs.toString())).get(0).cause())
                .contains("more than 500000 values");
        assertThat(problems(file("deep.yaml", "a: " + "[".repeat(100_000)))
                        .get(0)
                        .cause())
                .contains("nested more than");
        assertThat(problems(file("self.yaml", "a: &a [*a]")).get(0).cause()).contains("no finished anchor");
        assertThat(problems(file("loop.yaml", "extends: ./loop.yaml")).get(0).cause())
                .contains("extending itself");
        assertThat(problems(file("big.yaml", "#".repeat(9 << 20))).get(0).cause())
                .contains("limit of 8 MB");
        for (int i = 0; i < 20; i++) {
            file("c" + i + ".yaml", "extends: c" + (i + 1) + ".yaml");
        }
        assertThat(problems(file("chain.yaml", "extends: c0.yaml")).get(0).cause())
                .contains("more than 16 scenarios");
    }

    @Test
    void refusesMoreComponentsThanTheLimit() {
        String components = IntStream.rangeClosed(0, 500)
                .mapToObj(n -> "c" + n + ": {}")
                .collect(Collectors.joining(", ", "components: {", "}"));
        assertThat(problems(Scenario.fromText("p", components)).get(0).cause()).contains("500 components, not 501");
    }

    @Test
    void everyShippedScenarioIsDescribed() {
        assertThat(Scenario.shipped()).containsKeys("healthy", "aneurysm", "womersley-pipe");
        assertThat(Scenario.shipped().values())
                .allSatisfy(description -> assertThat(description).isNotBlank());
    }
}
