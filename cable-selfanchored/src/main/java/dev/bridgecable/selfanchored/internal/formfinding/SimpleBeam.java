package dev.bridgecable.selfanchored.internal.formfinding;

/** The statics of a simply supported beam, which give a girder's bay its moments and a cable its depth. */
final class SimpleBeam {
    private SimpleBeam() {}

    /**
     * Fills in the sagging moments from node {@code from} to node {@code to}, where they are zero.
     *
     * @param run each segment's length
     * @param lineLoad on each segment, downward
     * @param nodeLoad on each node, downward; the two ends' are not read
     */
    static void moments(double[] run, double[] lineLoad, double[] nodeLoad, int from, int to, double[] moment) {
        double shear = 0;
        double length = 0;
        moment[from] = 0;
        for (int i = from; i < to; i++) {
            shear -= i > from ? nodeLoad[i] : 0;
            moment[i + 1] = moment[i] + (shear - lineLoad[i] * run[i] / 2) * run[i];
            shear -= lineLoad[i] * run[i];
            length += run[i];
        }
        double reaction = -moment[to] / length;
        double x = 0;
        for (int i = from + 1; i < to; i++) {
            x += run[i - 1];
            moment[i] += reaction * x;
        }
        moment[to] = 0;
    }

    /** Returns the moment at a share of a segment's length, from those at its ends. */
    static double within(double start, double end, double lineLoad, double run, double share) {
        return start + (end - start) * share + lineLoad * run * run * share * (1 - share) / 2;
    }
}
