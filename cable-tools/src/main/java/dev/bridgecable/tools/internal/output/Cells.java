package dev.bridgecable.tools.internal.output;

import dev.bridgecable.model.Units;
import dev.bridgecable.report.Table;
import java.util.ArrayList;
import java.util.List;

/** A table's headings in some units. */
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
}
