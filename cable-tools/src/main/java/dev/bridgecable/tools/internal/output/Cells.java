package dev.bridgecable.tools.internal.output;

import dev.bridgecable.model.Table;
import dev.bridgecable.model.Units;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's headings and cells in some units, at full precision. */
final class Cells {

    private Cells() {}

    /** Returns headings such as {@code horizontal_force (kN)}. */
    static List<String> headings(Table table, Units units) {
        List<String> headings = new ArrayList<>(table.columns());
        for (int column = 0; column < headings.size(); column++) {
            String unit = units.symbol(table.dimension(column));
            if (!unit.isEmpty()) {
                headings.set(column, headings.get(column) + " (" + unit + ")");
            }
        }
        return headings;
    }

    /** Adding zero turns -0.0 into 0.0. */
    static @Nullable Object value(Table table, int row, int column, Units units) {
        Object cell = table.cell(row, column);
        return cell instanceof Double number ? (Object) (units.shown(number, table.dimension(column)) + 0.0) : cell;
    }
}
