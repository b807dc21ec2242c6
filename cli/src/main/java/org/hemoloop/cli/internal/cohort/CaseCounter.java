package org.hemoloop.cli.internal.cohort;

import java.io.PrintWriter;
import java.util.Locale;
import org.hemoloop.cohort.sweep.Sweep;

/** Shows how far a sweep is and the time left: on one line in a terminal, and at every tenth in a pipe. */
final class CaseCounter implements Sweep.Progress {
    private static final int WIDTH = 50;

    private final PrintWriter err;
    private final boolean terminal;
    private long started;
    private int doneAtStart = -1;
    private String saved = "No case had ended since the command began; repeat it to go on.";
    private boolean abandoned;

    CaseCounter(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** Wipes the line for good, and returns how far the sweep has got; from any thread. */
    synchronized String abandon() {
        abandoned = true;
        if (terminal) {
            err.print("\r" + " ".repeat(WIDTH) + "\r");
            err.flush();
        }
        return saved;
    }

    @Override
    public synchronized void reached(int done, int total) {
        if (abandoned) {
            return;
        }
        if (done > 0) {
            saved = done + " of " + total + " cases are saved; repeat the command to go on from there.";
        }
        if (doneAtStart < 0) {
            doneAtStart = done;
            started = System.nanoTime();
            err.println("Cases to run: " + (total - done) + (done > 0 ? ", after " + done + " done before." : "."));
        } else if (terminal || 10L * done / total > 10L * (done - 1) / total) {
            long left =
                    Math.round(1e-9 * (double) (System.nanoTime() - started) * (total - done) / (done - doneAtStart));
            String line = String.format(
                    Locale.ROOT,
                    "%d of %d done, %d:%02d:%02d left",
                    done,
                    total,
                    left / 3600,
                    left / 60 % 60,
                    left % 60);
            err.print(terminal ? "\r" + line + "  " : line);
            if (!terminal || done == total) {
                err.println();
            }
        }
        err.flush();
    }
}
