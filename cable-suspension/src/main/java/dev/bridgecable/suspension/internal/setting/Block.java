package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.solver.DifferentiableEquations;
import java.util.Arrays;

/** Some rows and columns of a setting's equations, solved while the other unknowns stay as they are. */
public final class Block implements DifferentiableEquations {
    private final SettingEquations whole;
    private final int firstSpan;
    private final int lastSpan;
    private final int[] rows;
    private final int[] columns;
    private final double[] all;
    private final double[] allResiduals;
    private final double[][] allRows;

    /** The rows are those of the given spans and the saddles between them, or some of these. */
    public Block(SettingEquations whole, int firstSpan, int lastSpan, int[] rows, int[] columns) {
        this.whole = whole;
        this.firstSpan = firstSpan;
        this.lastSpan = lastSpan;
        this.rows = rows;
        this.columns = columns;
        all = new double[whole.size()];
        allResiduals = new double[whole.size()];
        allRows = new double[whole.size()][];
        for (int row = SettingEquations.STRIDE * firstSpan; row < SettingEquations.STRIDE * lastSpan + 3; row++) {
            allRows[row] = new double[whole.size()];
        }
    }

    /** Solves the block, and writes its unknowns back among all of them. */
    public void solve(double[] unknowns) {
        System.arraycopy(unknowns, 0, all, 0, all.length);
        double[] start = new double[columns.length];
        Arrays.setAll(start, j -> unknowns[columns[j]]);
        Continuation.solve(this, start, whole.tolerance());
        System.arraycopy(all, 0, unknowns, 0, all.length);
    }

    @Override
    public boolean evaluate(double[] unknowns, double[] residuals, double[][] jacobian) {
        for (int j = 0; j < columns.length; j++) {
            all[columns[j]] = unknowns[j];
        }
        for (int row : rows) {
            Arrays.fill(allRows[row], 0);
        }
        boolean valid = whole.evaluate(all, allResiduals, allRows, firstSpan, lastSpan);
        for (int i = 0; i < rows.length; i++) {
            residuals[i] = allResiduals[rows[i]];
            for (int j = 0; j < columns.length; j++) {
                jacobian[i][j] = allRows[rows[i]][columns[j]];
            }
        }
        return valid;
    }
}
