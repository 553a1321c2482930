package dev.bridgecable.tools.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Rows of cells that can be read more than once: a sheet, or a text split at one separator. */
interface Grid {
    int MOST_ROWS = 2_000_000;
    int MOST_COLUMNS = 16_384;

    /** Returns the file, and any sheet, as messages name them. */
    String name();

    /** Passes on each row that is not blank, until the reader returns false. */
    void scan(Predicate<Line> reader);

    /** Returns what separates the cells of a text, or nothing for a sheet. */
    Optional<Character> separator();

    /** Returns the texts that are in no cell: a sheet's name, comments, text boxes, and page headers and footers. */
    default List<String> asides() {
        return List.of();
    }

    default boolean hides(int column) {
        return false;
    }
}
