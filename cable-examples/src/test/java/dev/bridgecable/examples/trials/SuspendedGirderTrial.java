package dev.bridgecable.examples.trials;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionResult;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Earth-anchored bridges with a girder: one span or three, continuous or hinged, with overhangs, clamps and limits. */
public final class SuspendedGirderTrial extends BalanceTrial<SuspensionResult> {
    /** Returns the bridge of a seed. */
    public static SuspensionBridge bridge(long seed) {
        GirderDraw draw = new GirderDraw(seed);
        double[][] gaps = {
            draw.gaps(draw.random.nextInt(3, 9)),
            draw.gaps(draw.random.nextInt(13, 27)),
            draw.gaps(draw.random.nextInt(3, 9))
        };
        double main = Arrays.stream(gaps[1]).sum();
        double left = -Arrays.stream(gaps[0]).sum();
        double right = main + Arrays.stream(gaps[2]).sum();
        double sag = main / draw.between(8, 11);
        double low = 5 + 0.02 * (right - left);
        Section cable = GirderDraw.wire(draw.weight * main * main / (16 * sag));
        boolean threeSpans = draw.chance(0.6);
        Freedom[] fixed = draw.chance(0.5)
                ? new Freedom[] {Freedom.X, Freedom.Y, Freedom.Z, Freedom.TWIST}
                : new Freedom[] {Freedom.Y, Freedom.Z, Freedom.TWIST};
        boolean hinged = false;
        for (String name : List.of("T1", "T2")) {
            Bearing bearing = Bearing.under(name);
            if (name.equals("T1")) {
                bearing = bearing.withHolds(fixed);
            } else if (draw.chance(0.3)) {
                bearing = threeSpans
                        ? bearing.withHolds(Freedom.Y)
                        : bearing.withHolds(Freedom.Y, Freedom.Z, Freedom.TWIST, Freedom.PITCH);
            }
            // A second hinge with no bearing under it would be a mechanism where the pulls are given.
            hinged = threeSpans
                    && draw.chance(0.4)
                    && (!hinged || bearing.holds().contains(Freedom.Z));
            draw.girder.bearing(hinged ? bearing.withHinge() : bearing);
        }
        double from = threeSpans ? left : 0;
        double to = threeSpans ? right : main;
        if (threeSpans) {
            draw.girder.bearing("A1").bearing("A2");
        }
        if (draw.chance(0.2)) {
            from -= draw.gap * draw.between(0.2, 0.6);
            draw.girder.bearing(Bearing.at("tip", from).withHolds());
        }
        draw.dress(from, to);
        Section shaft = GirderDraw.beam(cable.area() * 30, 20 * cable.area() * sag, draw.weight);
        IntFunction<Span> span =
                i -> threeSpans || i == 1 ? Span.of(cable).withHangers(draw.hangers(gaps[i])) : Span.of(cable);
        return SuspensionBridge.builder()
                .anchor("A1", left, low)
                .span(span.apply(0))
                .tower(Tower.of("T1", 0, -10, low + sag, shaft), Saddle.sliding(0))
                .span(span.apply(1).withSag(sag))
                .tower(Tower.of("T2", main, -10, low + sag, shaft), Saddle.sliding(0))
                .span(span.apply(2))
                .anchor("A2", right, low)
                .girder(draw.girder.cableY(10).build())
                .balance(draw.limits(draw.weight * draw.gap / 2))
                .build();
    }

    @Override
    Balance limits(long seed) {
        return bridge(seed).balance();
    }

    @Override
    SuspensionResult solve(long seed, Balance limits) {
        return bridge(seed).toBuilder().balance(limits).build().solve();
    }

    @Override
    BalanceCheck check(SuspensionResult solved, Balance limits) {
        SuspensionBridge bridge = solved.bridge();
        Girder girder = bridge.girder().orElseThrow();
        List<SpanState> spans = solved.finished().spans();
        double[] bearings = girder.bearings().stream()
                .mapToDouble(bearing -> bearing.x()
                        .orElseGet(() -> bridge.position(bearing.name()).x()))
                .sorted()
                .toArray();
        DoubleStream points = Stream.concat(
                        bridge.supportNames().stream().map(bridge::position),
                        spans.stream().flatMap(span -> span.nodes().stream()))
                .mapToDouble(Point::x);
        BalanceCheck check = new BalanceCheck(
                new FreeBodies(
                        girder,
                        bearings[0],
                        bearings[bearings.length - 1],
                        DoubleStream.concat(Arrays.stream(bearings), points)),
                limits);
        for (int i = 0; i < spans.size(); i++) {
            boolean given = bridge.spans()
                    .get(i)
                    .hangers()
                    .filter(hangers -> hangers.deckLoad().length > 0)
                    .isPresent();
            for (int k = 0; k < spans.get(i).nodes().size(); k++) {
                SpanState.Hanger hanger = spans.get(i).hangers().get(k);
                check.hanger(
                        given ? BalanceCheck.GIVEN : i,
                        spans.get(i).nodes().get(k).x(),
                        hanger.force(),
                        hanger.section().orElseThrow().area());
            }
        }
        addBearings(
                check, solved.finished(), name -> solved.bridge().position(name).x(), List.of());
        return check;
    }
}
