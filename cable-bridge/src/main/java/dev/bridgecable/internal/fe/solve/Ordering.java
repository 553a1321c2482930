package dev.bridgecable.internal.fe.solve;

import java.util.Arrays;

/** The reverse Cuthill-McKee order of a graph, which runs along a bridge however it was built. */
final class Ordering {
    private final int[] starts;
    private final int[] neighbours;

    /** Takes the edges as neighbouring pairs of vertices. */
    Ordering(int vertices, int[] pairs) {
        starts = new int[vertices + 1];
        for (int vertex : pairs) {
            starts[vertex + 1]++;
        }
        for (int i = 0; i < vertices; i++) {
            starts[i + 1] += starts[i];
        }
        neighbours = new int[pairs.length];
        int[] next = starts.clone();
        for (int i = 0; i < pairs.length; i += 2) {
            neighbours[next[pairs[i]]++] = pairs[i + 1];
            neighbours[next[pairs[i + 1]]++] = pairs[i];
        }
    }

    /** Searches each connected part twice, the second time from the far end that the first one found. */
    int[] order() {
        int count = starts.length - 1;
        int[] queue = new int[count];
        boolean[] scouted = new boolean[count];
        boolean[] placed = new boolean[count];
        int done = 0;
        for (int seed = 0; seed < count; seed++) {
            if (!placed[seed]) {
                int farEnd = queue[breadthFirst(seed, scouted, queue, done) - 1];
                done = breadthFirst(farEnd, placed, queue, done);
            }
        }
        int[] reversed = new int[count];
        Arrays.setAll(reversed, i -> queue[count - 1 - i]);
        return reversed;
    }

    private int breadthFirst(int seed, boolean[] seen, int[] queue, int from) {
        int end = from;
        queue[end++] = seed;
        seen[seed] = true;
        for (int i = from; i < end; i++) {
            for (int k = starts[queue[i]]; k < starts[queue[i] + 1]; k++) {
                if (!seen[neighbours[k]]) {
                    seen[neighbours[k]] = true;
                    queue[end++] = neighbours[k];
                }
            }
        }
        return end;
    }
}
