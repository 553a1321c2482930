package dev.bridgecable.selfanchored;

import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import java.util.function.UnaryOperator;

/** A bridge of 80, 200 and 80 m, in kN and m, whose parts a test may change before it builds it. */
final class Sketch {
    static final double GIRDER_WEIGHT = 180;

    Section cable = wire(0.06, 4.9);
    Section hanger = wire(0.003, 0.26);
    Section girder = beam(1.2, 1.8, GIRDER_WEIGHT);
    Section tower = beam(3, 5, 230);
    UnaryOperator<Hangers> hangers = UnaryOperator.identity();
    UnaryOperator<Span> control = span -> span.withSag(40);
    int gapsInTenMetres = 1;
    boolean bareSides;
    double saddleY = 1.5;
    double saddleZ = 46;
    double leftAnchorZ;
    double rightAnchorZ;

    /** The girder is one parabola, this much above its ends at the middle. */
    double camber;

    static Section wire(double area, double weight) {
        return Section.builder().modulus(2e8).area(area).weight(weight).build();
    }

    static Section beam(double area, double inertia, double weight) {
        return Section.builder()
                .modulus(2.06e8)
                .area(area)
                .inertia(inertia)
                .weight(weight)
                .build();
    }

    SelfAnchoredBridge.Builder builder() {
        Span side = bareSides ? Span.of(cable).withGirder(girder) : hung(8);
        return SelfAnchoredBridge.builder()
                .anchor("A1", new Point(0, 12, leftAnchorZ))
                .span(side)
                .tower("T1", new Point(80, saddleY, saddleZ), tower, -60)
                .span(control.apply(hung(20)))
                .tower("T2", new Point(280, saddleY, saddleZ), tower, -60)
                .span(side)
                .anchor("A2", new Point(360, 12, rightAnchorZ))
                .girder(deck().build());
    }

    Girder.Builder deck() {
        return Girder.builder()
                .gradePoint(0, 0)
                .gradePoint(180, 2 * camber, 360)
                .gradePoint(360, 0);
    }

    /** Returns the bridge with more on its girder. */
    SelfAnchoredBridge.Builder with(UnaryOperator<Girder.Builder> more) {
        return builder().girder(more.apply(deck()).build());
    }

    SelfAnchoredResult solve() {
        return builder().build().solve();
    }

    private Span hung(int tens) {
        Hangers even =
                Hangers.evenly(tens * gapsInTenMetres - 1).withSection(hanger).withDeckY(12);
        return Span.of(cable).withGirder(girder).withHangers(hangers.apply(even));
    }
}
