package dev.bridgecable.model;

import dev.bridgecable.internal.table.TableView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Named columns of results, which every writer reads. Numbers are in the model's units, and angles in radians. */
public sealed interface Table permits TableView {
    /** Returns a name in snake case that is unique in its result and fit for a file name. */
    String name();

    /** Returns the heading for a reader. */
    String title();

    /** Returns whether the table has a row for each node, hanger or station, and so is left out of summaries. */
    boolean isDetail();

    /** Returns the columns' names, in snake case. */
    List<String> columns();

    /** Returns the dimension of a column, counted from 0. */
    Dimension dimension(int column);

    /** Returns the number of rows. */
    int rowCount();

    /** Returns a {@code String}, an {@code Integer}, a finite {@code Double}, or null for an empty cell. */
    @Nullable
    Object cell(int row, int column);

    /** Returns the title and all rows as aligned text. */
    String toText(Units units);
}
