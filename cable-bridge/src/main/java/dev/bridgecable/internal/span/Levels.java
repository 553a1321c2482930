package dev.bridgecable.internal.span;

import dev.bridgecable.catenary.CatenaryElement;
import dev.bridgecable.internal.Brackets;
import java.util.function.DoubleUnaryOperator;

/** Finds a hung cable's level. */
public final class Levels {
    private Levels() {}

    /** Returns a catenary's level at an x, or that of its nearer end. */
    public static double at(CatenaryElement hung, double x) {
        double length = hung.shape().cable().unstressedLength();
        DoubleUnaryOperator miss = along -> hung.pointAt(along).x() - x;
        double along = miss.applyAsDouble(0) >= 0
                ? 0
                : miss.applyAsDouble(length) <= 0 ? length : Brackets.root(miss, 0, length);
        return hung.pointAt(along).z();
    }
}
