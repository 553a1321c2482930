package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout.Cut;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;

/** A measure located on a bridge. A reaction's cut is at its support; the horizontal force's is at the girder's start. */
record LocatedEffect(Quantity quantity, Cut cut) {
    /** Refuses what the theory does not give. */
    static LocatedEffect of(Measure measure, BayLayout layout) {
        double x = switch (measure.row() > 0 ? Quantity.TENSION : measure.quantity()) {
            case MOMENT, SHEAR, DEFLECTION -> measure.x();
            case REACTION ->
                layout.piers()
                        .get(Require.named(
                                "support",
                                measure.name(),
                                layout.piers().stream()
                                        .map(BayLayout.Pier::name)
                                        .toList()))
                        .x();
            case HORIZONTAL_FORCE -> layout.start();
            default ->
                throw Diagnostic.of(
                                "deflection theory gives no {}. Ask for a moment, a shear, a deflection, a reaction or the horizontal force of both cables.",
                                measure)
                        .about("quantity")
                        .invalid();
        };
        return new LocatedEffect(measure.quantity(), layout.cut(x, measure.otherSide() ? -1 : 1));
    }

    /** Returns whether this is a deflection at a bearing, or a moment at a hinge or an end. */
    boolean isAlwaysZero(BayLayout layout) {
        int support = layout.supportAt(cut.x());
        return support >= 0
                && (quantity == Quantity.DEFLECTION
                        || (quantity == Quantity.MOMENT
                                && layout.piers().get(support).hinged()));
    }
}
