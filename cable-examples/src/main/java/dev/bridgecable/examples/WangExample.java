package dev.bridgecable.examples;

import dev.bridgecable.bridge.FinishedState;
import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.deadload.DisplacementCheck;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.examples.Figure.Standing;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import java.util.ArrayList;
import java.util.List;

/**
 * The bridge of Wang, He, Shi and Ruan (2010), section 3, with their Table 2 beside our figures, in kN and m.
 *
 * <p>The paper leaves inputs out. The header of {@code models/wang-2010.yaml}, which is the same bridge, says which are
 * assumed. Three are fitted: the girder's weight to H, its inertia to the cable's drop, the towers' area to theirs.
 */
public final class WangExample {
    private static final Section CABLE =
            Section.builder().modulus(199e6).area(0.1355).weight(14.493).build();
    private static final Section HANGER =
            Section.builder().modulus(137e6).area(0.0156).weight(1.1).build();
    private static final Section MAIN_GIRDER = steel(6.4835, 23.9, 470.302);
    private static final Section SIDE_GIRDER = steel(6.5952, 23.9, 478.404);
    private static final Section TOWER = steel(3.633, 10, 279.7);

    private WangExample() {}

    /** Returns the paper's bridge. */
    public static SelfAnchoredBridge.Builder bridge() {
        Span side = Span.of(CABLE)
                .withGirder(SIDE_GIRDER)
                .withHangers(Hangers.evenly(9).withSection(HANGER).withDeckY(16));
        Span main = Span.of(CABLE)
                .withGirder(MAIN_GIRDER)
                .withHangers(Hangers.evenly(23).withSection(HANGER).withDeckY(16))
                .withSag(60);
        return SelfAnchoredBridge.builder()
                .anchor("A1", new Point(0, 16, 0))
                .span(side)
                .tower("T1", new Point(125, 0, 65), TOWER, -30)
                .span(main)
                .tower("T2", new Point(425, 0, 65), TOWER, -30)
                .span(side)
                .anchor("A2", new Point(550, 16, 0))
                .girder(Girder.builder().gradePoint(0, 0).gradePoint(550, 0).build());
    }

    /** Solves the bridge and both FE models. */
    public static List<Figure> figures() {
        SelfAnchoredResult result = bridge().zeroDisplacement(true).build().solve();
        List<Figure> figures = new ArrayList<>(
                modelTwo(result.finished(), result.zeroDisplacement().get(0)));
        figures.addAll(modelOne(result.finished(), result.zeroDisplacement().get(1)));
        return figures;
    }

    private static List<Figure> modelTwo(FinishedState state, DisplacementCheck moved) {
        SpanState main = state.spans().get(1);
        List<SolvedGirder.Segment> girder = state.girder().segments();
        double endHanger = state.spans().get(0).hangers().get(0).topTension();
        return List.of(
                new Figure("II: any displacement, cm", 0, 100 * moved.maxDisplacement(), Standing.PREDICTED),
                new Figure("II: sag, m", 60, 65 - main.midSpanZ(), Standing.GIVEN),
                new Figure("II: H, kN", 47200.7336, main.horizontalForce(), Standing.FITTED),
                new Figure("II: end hanger, kN", 4634.094, endHanger, Standing.NOT_MATCHED),
                new Figure("II: main girder, kN", 94147.3223, girder.get(22).compression(), Standing.PREDICTED),
                new Figure("II: side girder, kN", 94147.6621, girder.get(5).compression(), Standing.PREDICTED));
    }

    private static List<Figure> modelOne(FinishedState state, DisplacementCheck moved) {
        DisplacementCheck.Moved tower = moved.supports().get(2);
        DisplacementCheck.Moved anchor = moved.supports().get(3);
        double drop = -moved.spans().get(1).nodes().get(11).dz();
        double[] forces = moved.spans().stream()
                .mapToDouble(span -> state.spans().get(0).horizontalForce() + span.horizontalForceChange())
                .sorted()
                .toArray();
        return List.of(
                new Figure(
                        "I: girder end dx, cm",
                        3.7513,
                        -100 * moved.girderNodes().get(44).dx(),
                        Standing.PREDICTED),
                new Figure("I: tower top dx, cm", 5.0769, -100 * tower.dx(), Standing.PREDICTED),
                new Figure("I: tower top dz, cm", 2.0439, -100 * tower.dz(), Standing.FITTED),
                new Figure("I: anchor dx, cm", 3.7603, -100 * anchor.dx(), Standing.PREDICTED),
                new Figure("I: anchor dz, cm", 0.1435, 100 * Math.abs(anchor.dz()), Standing.NOT_MATCHED),
                new Figure("I: mid-span dz, cm", 7.7834, 100 * drop, Standing.FITTED),
                new Figure("I: sag, m", 60.0574, 60 + drop + tower.dz(), Standing.FITTED),
                new Figure("I: least H, kN", 46305.3784, forces[0], Standing.NOT_MATCHED),
                new Figure("I: largest H, kN", 46354.2715, forces[2], Standing.NOT_MATCHED),
                new Figure("I: end hanger, kN", 4553.77, endHangerTension(state, moved), Standing.NOT_MATCHED),
                new Figure("I: main girder, kN", 91588.2782, compression(moved, 22, MAIN_GIRDER), Standing.NOT_MATCHED),
                new Figure("I: side girder, kN", 92631.2186, compression(moved, 5, SIDE_GIRDER), Standing.NOT_MATCHED));
    }

    /** Hangs the first hanger between its moved ends. */
    private static double endHangerTension(FinishedState state, DisplacementCheck moved) {
        SpanState.Hanger hanger = state.spans().get(0).hangers().get(0);
        return Catenary.of(hanger.unstressedLength().orElseThrow(), HANGER.axialStiffness(), HANGER.weight())
                .between(
                        shifted(hanger.foot(), moved.girderNodes().get(1)),
                        shifted(
                                state.spans().get(0).nodes().get(0),
                                moved.spans().get(0).nodes().get(0)))
                .shape()
                .tensionEnd();
    }

    /** In Model I a girder segment starts unstressed, so its force follows from its shortening. */
    private static double compression(DisplacementCheck moved, int segment, Section section) {
        DisplacementCheck.Moved start = moved.girderNodes().get(segment);
        DisplacementCheck.Moved end = moved.girderNodes().get(segment + 1);
        return section.axialStiffness() * (1 - Math.hypot(12.5 + end.dx() - start.dx(), end.dz() - start.dz()) / 12.5);
    }

    private static Point shifted(Point point, DisplacementCheck.Moved by) {
        return new Point(point.x() + by.dx(), point.y() + by.dy(), point.z() + by.dz());
    }

    private static Section steel(double area, double inertia, double weight) {
        return Section.builder()
                .modulus(206e6)
                .area(area)
                .inertia(inertia)
                .weight(weight)
                .build();
    }

    /** Prints the comparison. */
    public static void main(String[] arguments) {
        System.out.print(Figure.table("Wang et al. (2010), Table 2: sizes without signs, by model", figures()));
    }
}
