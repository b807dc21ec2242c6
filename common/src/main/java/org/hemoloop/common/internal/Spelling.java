package org.hemoloop.common.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Proposes what a user meant by a name we do not know. */
public final class Spelling {
    private static final int MOST_LISTED = 16;
    private static final int LONGEST_COMPARED = 200;

    private Spelling() {}

    /** A remedy for an unknown name: the nearest valid one if any is near, else a list of them. */
    public static String remedy(String unknown, Collection<String> valid) {
        if (valid.isEmpty()) {
            return "remove it; there is nothing to choose from here.";
        }
        return nearest(unknown, valid)
                .map(name -> "did you mean \"" + name + "\"?")
                .orElseGet(() -> {
                    String listed = valid.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
                    int more = valid.size() - MOST_LISTED;
                    return "use one of " + listed + (more > 0 ? " and " + more + " more." : ".");
                });
    }

    /** The valid name that the fewest edits reach, unless over a third of the letters would have to change. */
    public static Optional<String> nearest(String unknown, Collection<String> valid) {
        if (unknown.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        return valid.stream()
                .min(Comparator.comparingInt(name -> edits(unknown, name)))
                .filter(name -> edits(unknown, name) < Math.max(unknown.length(), name.length()))
                .filter(name -> edits(unknown, name) <= Math.max(1, Math.max(unknown.length(), name.length()) / 3));
    }

    /** Insertions, deletions, substitutions and swaps of neighbours from one word to the other, ignoring case. */
    private static int edits(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substituted = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substituted, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
