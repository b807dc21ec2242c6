package org.hemoloop.datasets;

import java.util.Arrays;

/** One period of a pressure, a flow or any other value, linear between its samples. Immutable; all values are SI. */
public final class Waveform {
    private final double[] times;
    private final double[] values;

    /**
     * Copies the samples, of which the last lies one period after the first.
     *
     * @param times in s; they may be uneven
     * @throws IllegalArgumentException unless there are two times or more, in rising order, and a value for each
     */
    public Waveform(double[] times, double[] values) {
        if (times.length < 2 || values.length != times.length) {
            throw new IllegalArgumentException("a waveform needs two times or more, and a value for each");
        }
        for (int i = 1; i < times.length; i++) {
            if (!(times[i] > times[i - 1])) {
                throw new IllegalArgumentException("the time " + times[i] + " does not come after " + times[i - 1]);
            }
        }
        this.times = times.clone();
        this.values = values.clone();
    }

    /** In s. */
    public double period() {
        return times[times.length - 1] - times[0];
    }

    /** The value at any time in s, before or after the samples too. */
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

    /** The times of the samples in s, the closing one included. */
    public double[] times() {
        return times.clone();
    }

    /** The values at the {@link #times()}. */
    public double[] values() {
        return values.clone();
    }
}
