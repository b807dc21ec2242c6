package org.hemoloop.cli.internal.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class CaseCounterTest {
    @Test
    void anInterruptionWipesTheLineAndSaysWhatIsSaved() {
        StringWriter shown = new StringWriter();
        CaseCounter counter = new CaseCounter(new PrintWriter(shown), true);
        counter.reached(0, 9);
        counter.reached(1, 9);

        assertThat(counter.abandon()).startsWith("1 of 9 cases are saved; repeat");
        counter.reached(2, 9);

        assertThat(shown.toString()).endsWith("  \r").doesNotContain("2 of 9");
    }
}
