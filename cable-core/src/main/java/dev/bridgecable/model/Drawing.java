package dev.bridgecable.model;

import dev.bridgecable.internal.plot.PlotView;

/** A picture of a result. */
public sealed interface Drawing permits PlotView {
    /** Returns a name in snake case that is unique in its result and fit for a file name. */
    String name();

    /** Returns the caption for a reader. */
    String title();

    /** Returns a whole SVG document, with its axes labelled in the given units. It has no scripts and no links. */
    String toSvg(Units units);
}
