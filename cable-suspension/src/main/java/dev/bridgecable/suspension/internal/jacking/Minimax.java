package dev.bridgecable.suspension.internal.jacking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The linear program that lowers the largest of some shares, each linear in unknowns between -1 and 1. Commons Math's
 * simplex keeps a column for every row, which costs too much here: there are many rows, few unknowns, and thousands of
 * programs in one plan. This is the same method on the condensed tableau.
 */
final class Minimax {
    private static final double ZERO = 1e-10;

    /** A share and its derivatives. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Row(double share, double[] slopes) {}

    /** The best unknowns. Those that make no difference stay at zero. */
    final double[] step;

    /** How far they lower the largest share. */
    final double drop;

    /** Each row gives one basic variable as its last cell less the others times the non-basic ones; the last is the goal. */
    private final double[][] tableau;

    private final int[] basic;
    private final int[] nonBasic;

    /** Unknown i is variable 2i less variable 2i + 1, and the drop is the last variable. Standing still is feasible. */
    Minimax(List<Row> rows, int unknowns, double worst, Effort effort) {
        int variables = 2 * unknowns + 1;
        double mostDrop = worst;
        for (Row row : rows) {
            mostDrop = Math.min(mostDrop, worst - Math.abs(row.share) + reach(row));
        }
        List<double[]> lines = new ArrayList<>();
        for (Row row : rows) {
            for (int sign = -1; sign <= 1; sign += 2) {
                if (worst - sign * row.share - reach(row) <= mostDrop) {
                    lines.add(line(row, sign, worst));
                }
            }
        }
        for (int variable = 0; variable < variables; variable++) {
            double[] bound = new double[variables + 1];
            bound[variable] = 1;
            bound[variables] = variable < 2 * unknowns ? 1 : mostDrop;
            lines.add(bound);
        }
        double[] goal = new double[variables + 1];
        goal[variables - 1] = -1;
        lines.add(goal);
        tableau = lines.toArray(double[][]::new);
        nonBasic = IntStream.range(0, variables).toArray();
        basic = IntStream.range(variables, variables + lines.size() - 1).toArray();
        maximise(effort);
        step = new double[unknowns];
        for (int i = 0; i < basic.length; i++) {
            if (basic[i] < 2 * unknowns) {
                step[basic[i] / 2] += (basic[i] % 2 == 0 ? 1 : -1) * tableau[i][variables];
            }
        }
        drop = goal[variables];
    }

    private static double reach(Row row) {
        double reach = 0;
        for (double slope : row.slopes) {
            reach += Math.abs(slope);
        }
        return reach;
    }

    /** {@code sign (share + slopes · step) + drop <= worst}. */
    private static double[] line(Row row, int sign, double worst) {
        double[] line = new double[2 * row.slopes.length + 2];
        for (int i = 0; i < row.slopes.length; i++) {
            line[2 * i] = sign * row.slopes[i];
            line[2 * i + 1] = -sign * row.slopes[i];
        }
        line[line.length - 2] = 1;
        line[line.length - 1] = worst - sign * row.share;
        return line;
    }

    /** Every vertex on the way is feasible, so one that cycles in rounding may simply be left. */
    private void maximise(Effort effort) {
        int constant = nonBasic.length;
        double[] goal = tableau[basic.length];
        for (int pivots = 0; pivots < 20 * (constant + 10); pivots++) {
            effort.spend(basic.length * (constant + 10) / 200.0);
            int column = 0;
            for (int c = 1; c < constant; c++) {
                column = goal[c] < goal[column] ? c : column;
            }
            int row = -1;
            double shortest = Double.POSITIVE_INFINITY;
            for (int r = 0; r < basic.length; r++) {
                double rate = tableau[r][column];
                // The small term prefers the larger pivot among rows that are tight already.
                if (rate > ZERO && (Math.max(0, tableau[r][constant]) + 1e-13) / rate < shortest) {
                    shortest = (Math.max(0, tableau[r][constant]) + 1e-13) / rate;
                    row = r;
                }
            }
            if (goal[column] > -ZERO || row < 0) {
                return;
            }
            exchange(row, column);
        }
    }

    private void exchange(int row, int column) {
        double[] pivot = tableau[row];
        double over = 1 / pivot[column];
        pivot[column] = 1;
        Arrays.setAll(pivot, c -> pivot[c] * over);
        for (int r = 0; r < tableau.length; r++) {
            double[] line = tableau[r];
            double factor = line[column];
            if (r != row && factor != 0) {
                line[column] = 0;
                for (int c = 0; c < line.length; c++) {
                    line[c] -= factor * pivot[c];
                }
            }
        }
        int entering = nonBasic[column];
        nonBasic[column] = basic[row];
        basic[row] = entering;
    }
}
