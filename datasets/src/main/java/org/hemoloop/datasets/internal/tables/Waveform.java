package org.hemoloop.datasets.internal.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hemoloop.common.Quantity;
import org.hemoloop.datasets.units.Units;

/** One period of a pressure, a flow or any other value, linear between its samples. All values are SI. */
public final class Waveform {
    /** Times that differ by less than this part of the period are taken as equal: files round them. */
    private static final double ROUNDING = 1e-4;

    private static final double FINE_STEP = 0.02;

    /** The last sample lies one period after the first. */
    private final double[] times;

    private final double[] values;

    private Waveform(double[] times, double[] values) {
        this.times = times;
        this.values = values;
    }

    /**
     * Makes a waveform of samples at rising times, which may be uneven.
     *
     * @param period no shorter than the samples span. Without it the last sample closes the period if it repeats the
     *     first; if it does not, the period ends one step later.
     */
    public static Waveform of(double[] times, double[] values, OptionalDouble period) {
        int last = times.length - 1;
        double span = times[last] - times[0];
        double length = period.orElseGet(() -> closes(times, values) ? span : span + times[last] - times[last - 1]);
        boolean closed = span >= length * (1 - ROUNDING);
        // Samples that lie within one period keep their phase; a beat cut from a long record starts at its start.
        double origin = period.isPresent() && times[last] <= length * (1 + ROUNDING) ? 0 : times[0];
        double[] phases = new double[closed ? last + 1 : last + 2];
        Arrays.setAll(phases, i -> times[Math.min(i, last)] - origin);
        phases[phases.length - 1] = phases[0] + length;
        double[] samples = Arrays.copyOf(values, phases.length);
        samples[phases.length - 1] = closed ? values[last] : values[0];
        return new Waveform(phases, samples);
    }

    /**
     * Whether the last sample is nearer the first than one more step would be likely to take it. Where a finely sampled
     * waveform ends level that tells nothing, and the rounder period wins: samples up to 0.999 s mean 1 s.
     */
    private static boolean closes(double[] times, double[] values) {
        int last = values.length - 1;
        double span = times[last] - times[0];
        double step = times[last] - times[last - 1];
        if (values[last] == values[0] && values[last - 1] == values[0] && step <= FINE_STEP * span) {
            return figures(span) <= figures(span + step);
        }
        double change = Math.max(Math.abs(values[last] - values[last - 1]), Math.abs(values[1] - values[0]));
        return Math.abs(values[last] - values[0]) <= 0.25 * change;
    }

    private static int figures(double time) {
        return BigDecimal.valueOf(time)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .scale();
    }

    /**
     * Reads the time and the quantity from a table whose headings give their units.
     *
     * @param period see {@link #of}
     */
    public static Waveform read(Table table, Quantity quantity, OptionalDouble period) {
        Column time = table.find(Quantity.TIME, "time", "t").orElseGet(() -> only(table, Quantity.TIME, "time"));
        String name = quantity.description().replaceFirst("^an? ", "");
        Column value = table.find(quantity, name).orElseGet(() -> only(table, quantity, name));
        return read(table, time, value, period);
    }

    private static Column only(Table table, Quantity quantity, String name) {
        List<Column> candidates = table.columnsOf(quantity);
        if (candidates.size() > 1) {
            throw table.problem(
                    "both \"" + candidates.get(0).heading() + "\" and \""
                            + candidates.get(1).heading() + "\" could be the " + name + ".",
                    "head the one to use \"" + name + "\", with its unit.");
        }
        return candidates.stream().findFirst().orElseThrow(() -> table.missing(quantity, name));
    }

    /** Reads two columns of a table. */
    public static Waveform read(Table table, Column time, Column value, OptionalDouble period) {
        List<Row> rows = table.rows();
        if (rows.size() < 2) {
            throw time.problem(rows.get(0), "a waveform needs two samples or more.", "give one whole period.");
        }
        double[] times = rows.stream().mapToDouble(time::number).toArray();
        double[] values = rows.stream().mapToDouble(value::number).toArray();
        for (int i = 1; i < times.length; i++) {
            if (!(times[i] > times[i - 1])) {
                throw time.problem(
                        rows.get(i),
                        "the time " + time.text(rows.get(i)) + " does not come after " + time.text(rows.get(i - 1))
                                + ".",
                        "sort the rows by time, and give each time once.");
            }
        }
        double span = times[times.length - 1] - times[0];
        if (!Double.isFinite(2 * span)) {
            throw time.problem(rows.get(times.length - 1), "the time is too large a number.", "check its exponent.");
        }
        double share = span / period.orElse(span);
        if (share > 1 + ROUNDING || share < FINE_STEP) {
            throw time.problem(
                    rows.get(times.length - 1),
                    "the samples " + (share > 1 ? "go on past" : "cover next to nothing of") + " the period of "
                            + Units.show(period.orElse(span), Quantity.TIME) + ".",
                    "keep one period, or correct the period or the unit of time.");
        }
        return of(times, values, period);
    }

    public double period() {
        return times[times.length - 1] - times[0];
    }

    /** The value at any time. */
    public double at(double time) {
        double phase = time - period() * Math.floor((time - times[0]) / period());
        int found = Arrays.binarySearch(times, phase);
        int i = Math.max(0, Math.min(times.length - 2, found >= 0 ? found : -found - 2));
        return values[i] + (values[i + 1] - values[i]) * (phase - times[i]) / (times[i + 1] - times[i]);
    }

    /** The average over the period. */
    public double mean() {
        double integral = 0;
        for (int i = 1; i < times.length; i++) {
            integral += (values[i] + values[i - 1]) / 2 * (times[i] - times[i - 1]);
        }
        return integral / period();
    }

    /** The times of the samples, the closing one included. */
    public double[] times() {
        return times.clone();
    }

    public double[] values() {
        return values.clone();
    }
}
