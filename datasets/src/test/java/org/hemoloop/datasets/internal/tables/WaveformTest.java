package org.hemoloop.datasets.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.hemoloop.common.Quantity;
import org.hemoloop.common.input.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveformTest {

    private static Waveform read(String lines, Double period) {
        return Waveform.read(
                Table.parse("w.csv", lines.replace('~', '\n')),
                Quantity.FLOW,
                period == null ? OptionalDouble.empty() : OptionalDouble.of(period));
    }

    /** All are the triangle that rises to 120 mL/s at 0.2 s and is back at 0 by 0.8 s. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time_s,flow_m3_s~0,0~0.2,1.2e-4~0.8,0                     |
            t (ms);Q (L/min)~0;0~200;7,2~400;4,8~600;2,4              |
            Aortic flow [mL/s],Phase [s],p_mmHg~0,0,80~120,0.2,120    | 0.8
            time_s,flow_mL_s~12.3,0~12.5,120~13.1,0                   |
            time_s,flow_mL_s~12.3,0~12.5,120                          | 0.8
            time_s,flow_mL_s~0.2,120~0.5,60~0.8,0                     | 0.8
            """)
    void anyWayOfWritingABeatGivesTheSameBeat(String lines, Double period) {
        Waveform wave = read(lines, period);
        assertThat(wave.period()).isCloseTo(0.8, within(1e-12));
        assertThat(wave.mean()).isCloseTo(60e-6, within(1e-15));
        assertThat(wave.at(0.1)).isCloseTo(60e-6, within(1e-15));
        assertThat(wave.at(2.3)).isCloseTo(20e-6, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"780, 790, 0.8", "790, 800, 0.8", "826, 827, 0.827"})
    void aLevelEndTakesTheRounderPeriod(int before, int last, double period) {
        Waveform wave = read("time_ms,flow_mL_s~0,0~100,400~300,0~" + before + ",0~" + last + ",0", null);
        assertThat(wave.period()).isCloseTo(period, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time_ms,flow_mL_s~0,0~0.4,1~0.8,0       | 0.8 | next to nothing
            time_s,flow_mL_s~0,0~0.4,1~0.3,2        |     | w.csv:4: time_s: the time 0.3 does not come after 0.4
            time_s,flow_mL_s~0,0~400,1~800,0        | 0.8 | go on past the period
            time_s,flow_mL_s~0,0                    |     | two samples
            time,flow~0,0~1,1                       |     | has no unit
            0 0~1 1                                 |     | no headings
            time_s,left_mL_s,right_mL_s~0,0,0~1,1,1 |     | could be the flow
            """)
    void whatIsUnclearIsRefused(String lines, Double period, String message) {
        assertThatThrownBy(() -> read(lines, period))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
