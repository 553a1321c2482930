package dev.bridgecable.tools.internal.output;

import dev.bridgecable.internal.table.TableView;
import dev.bridgecable.model.Table;
import dev.bridgecable.model.Units;
import java.io.PrintWriter;

/** Writes an outcome as a page for a terminal. */
public final class TextPage {
    private TextPage() {}

    /** Returns the name and the kind on one line. */
    public static String heading(Outcome outcome) {
        return outcome.name().replaceAll("\\p{Cc}", " ") + " (" + outcome.kind() + ")";
    }

    /** Writes the summary tables, or with {@code full} all of them. */
    public static void write(Outcome outcome, boolean full, PrintWriter out) {
        out.print(heading(outcome) + "\n");
        int hidden = 0;
        for (Table table : outcome.tables()) {
            if (table.rowCount() == 0) {
                continue;
            }
            if (table.isDetail() && !full) {
                hidden++;
                continue;
            }
            out.print('\n');
            TableView.from(table).forEachLine(Units.KILONEWTON_METRE, line -> out.print(line + "\n"));
        }
        int warnings = outcome.warnings().size();
        out.print(
                warnings == 0
                        ? "\nNo warnings."
                        : "\n" + warnings + (warnings == 1 ? " warning" : " warnings") + ", on standard error.");
        out.print(
                hidden == 0 ? "\n" : " --full adds " + hidden + (hidden == 1 ? " table" : " tables") + " of detail.\n");
    }
}
