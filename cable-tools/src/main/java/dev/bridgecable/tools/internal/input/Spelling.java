package dev.bridgecable.tools.internal.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what the user probably meant. */
public final class Spelling {
    private static final int LONGEST = 60;

    private Spelling() {}

    /** Returns " Did you mean 'x'?" for the nearest known word, or an empty text if none is near. */
    public static String suggestion(String given, Collection<String> known) {
        return nearest(given, known)
                .map(word -> " Did you mean " + Refusal.quote(word) + "?")
                .orElse("");
    }

    /** A word is near if it needs one edit in three letters at most, or if one of the two begins or ends the other. */
    private static Optional<String> nearest(String given, Collection<String> known) {
        String word = folded(given);
        return known.stream()
                .filter(other -> isNear(word, folded(other)))
                .min(Comparator.comparingInt(other -> distance(word, folded(other))));
    }

    private static boolean isNear(String a, String b) {
        String shorter = a.length() < b.length() ? a : b;
        String longer = a.length() < b.length() ? b : a;
        return distance(a, b) <= Math.min(3, longer.length() / 3)
                || (shorter.length() > 3 && (longer.startsWith(shorter) || longer.endsWith(shorter)));
    }

    private static String folded(String word) {
        return word.substring(0, Math.min(word.length(), LONGEST)).toLowerCase(Locale.ROOT);
    }

    /** Counts the letters added, dropped, changed or swapped with their neighbour. */
    public static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], 1 + edits[i - 2][j - 2]);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
