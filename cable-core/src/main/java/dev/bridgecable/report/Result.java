package dev.bridgecable.report;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Check;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import java.util.List;

/** What every analysis gives its writers. Only the library implements it, and methods may be added. */
public interface Result {
    /** Returns a word or two for its chapter in a report. */
    default String title() {
        return "";
    }

    /** Returns how it was solved, a paragraph a line. */
    default String description() {
        return "";
    }

    /** Returns the few numbers with which a report opens. */
    default List<KeyFigure> keyFigures() {
        return List.of();
    }

    /** Returns its values under the keys that its JSON has. */
    default Data data() {
        return Data.NONE;
    }

    /** Returns every table, summaries first. */
    List<Table> tables();

    /** Returns the pictures of the result, the chief one first. */
    List<Drawing> drawings();

    /** Returns the results that it reports side by side, or itself alone. */
    default List<? extends Result> parts() {
        return List.of(this);
    }

    /** Returns a new review of it: its warnings, its checks and what could not be checked. */
    Review review();

    /** Returns the units of its model, if they were stated. Those of a file are kN and m. */
    default Units units() {
        return Units.UNSTATED;
    }

    /** Returns what is doubtful about a model that still solved. */
    default List<Diagnostic> warnings() {
        return review().warnings();
    }

    /** Returns the worst case of each limit that it should keep. One that fails also has its warning. */
    default List<Check> checks() {
        return review().checks();
    }

    /** Returns the checks that could not look at all that they name, each with what it lacks. */
    default List<String> notChecked() {
        return review().notChecked();
    }

    /** Returns the chief picture as SVG text, for notebooks. */
    default String toSvg() {
        return drawings().get(0).toSvg(units());
    }
}
