package org.hemoloop.cohort.internal.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hemoloop.common.input.BadInputException;
import org.hemoloop.common.input.InputProblem;

/**
 * Loads a few cases before any is run. A fault that cases from all over the sweep share, such as a misspelt key, is one
 * of the file. Any other is left to become its case's row.
 */
final class Preflight {
    private static final int CASES_TRIED = 8;

    private Preflight() {}

    /** Throws {@link BadInputException} for the shared faults, at their lines in the file whose text is given. */
    static void check(Workload workload, Path file, String text) {
        int size = workload.design.size();
        int count = Math.min(CASES_TRIED, size);
        List<InputProblem> shared = new ArrayList<>(faults(workload, 0));
        for (int i = 1; i < count && !shared.isEmpty(); i++) {
            List<InputProblem> others = faults(workload, (int) ((long) i * (size - 1) / (count - 1)));
            shared.removeIf(first -> others.stream()
                    .noneMatch(each ->
                            each.field().equals(first.field()) && each.remedy().equals(first.remedy())));
        }
        if (!shared.isEmpty()) {
            throw new BadInputException(shared.stream()
                    .map(each -> Workload.isOfAssignment(each) ? inFile(each, file, text) : each)
                    .toList());
        }
    }

    private static List<InputProblem> faults(Workload workload, int number) {
        try {
            workload.scenario(number);
            return List.of();
        } catch (BadInputException refusal) {
            return Workload.isForWantOfMemory(refusal) ? List.of() : refusal.problems();
        } catch (RuntimeException | Error leftToItsRow) {
            return List.of();
        }
    }

    /** At the line that names the assignment's key, if one does. */
    private static InputProblem inFile(InputProblem assignment, Path file, String text) {
        String key = assignment.source().replaceFirst("(?s)^--set (.*?)=.*", "$1");
        int place = text.indexOf(key + ":");
        int line = place < 0 ? 0 : (int) text.substring(0, place + 1).lines().count();
        return new InputProblem(file.toString(), line, assignment.field(), assignment.cause(), assignment.remedy());
    }
}
