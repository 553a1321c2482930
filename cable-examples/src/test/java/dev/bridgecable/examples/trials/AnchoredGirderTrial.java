package dev.bridgecable.examples.trials;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Span;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Self-anchored bridges with approach spans, hinges, bare side spans, anchors that no bearing holds down, and limits. */
public final class AnchoredGirderTrial extends BalanceTrial<SelfAnchoredResult> {
    /** Returns the bridge of a seed. */
    public static SelfAnchoredBridge bridge(long seed) {
        GirderDraw draw = new GirderDraw(seed);
        double[][] gaps = {
            draw.gaps(draw.random.nextInt(3, 7)),
            draw.gaps(draw.random.nextInt(12, 22)),
            draw.gaps(draw.random.nextInt(3, 7))
        };
        double main = Arrays.stream(gaps[1]).sum();
        double[] ends = {
            -Arrays.stream(gaps[0]).sum(), main + Arrays.stream(gaps[2]).sum()
        };
        double[] tips = ends.clone();
        for (int end = 0; end < 2; end++) {
            Bearing anchor = Bearing.under("A" + (end + 1));
            if (draw.chance(0.5)) {
                tips[end] += (2 * end - 1) * draw.gap * draw.between(1, 4);
                draw.girder.bearing("P" + (end + 1), tips[end]);
                anchor = draw.chance(0.3)
                        ? anchor.withHinge()
                        : draw.chance(0.15) ? anchor.withHolds(Freedom.Y) : anchor;
            }
            draw.girder.bearing(anchor);
        }
        Bearing second = Bearing.under("T2");
        draw.girder
                .bearing(Bearing.under("T1").withHolds(Freedom.X, Freedom.Y, Freedom.Z, Freedom.TWIST))
                .bearing(
                        draw.chance(0.15)
                                ? second.withHolds(Freedom.Y)
                                : draw.chance(0.15) ? second.withHinge() : second);
        draw.dress(tips[0], tips[1]);
        Girder girder = draw.girder.build();
        FreeBodies axis = new FreeBodies(girder, tips[0], tips[1], Arrays.stream(tips));
        double sag = main / draw.between(5, 7);
        double top = sag + 0.15 * main + 5;
        double saddleY = draw.chance(0.5) ? 10 : 2;
        Section cable = GirderDraw.wire(draw.weight * main * main / (16 * sag));
        Section tower = GirderDraw.beam(cable.area() * 30, 20 * cable.area() * sag, draw.weight);
        boolean bareSides = draw.chance(0.2);
        IntFunction<Span> span = i -> bareSides && i != 1
                ? Span.of(cable)
                : Span.of(cable).withHangers(draw.hangers(gaps[i]).withDeckY(10));
        return SelfAnchoredBridge.builder()
                .anchor("A1", new Point(ends[0], 10, axis.level(ends[0]) + draw.between(0, 0.3)))
                .span(span.apply(0))
                .tower("T1", new Point(0, saddleY, top), tower, -10)
                .span(span.apply(1).withSag(sag))
                .tower("T2", new Point(main, saddleY, top), tower, -10)
                .span(span.apply(2))
                .anchor("A2", new Point(ends[1], 10, axis.level(ends[1]) + draw.between(0, 0.3)))
                .girder(girder)
                .balance(draw.limits(draw.weight * draw.gap / 2))
                .build();
    }

    @Override
    Balance limits(long seed) {
        return bridge(seed).balance();
    }

    @Override
    SelfAnchoredResult solve(long seed, Balance limits) {
        return bridge(seed).toBuilder().balance(limits).build().solve();
    }

    @Override
    BalanceCheck check(SelfAnchoredResult solved, Balance limits) {
        SelfAnchoredBridge bridge = solved.bridge();
        List<SpanState> spans = solved.finished().spans();
        List<Point> supports =
                bridge.supportNames().stream().map(bridge::position).toList();
        double[] stations = DoubleStream.concat(
                        bridge.girder().orElseThrow().bearings().stream()
                                .flatMapToDouble(bearing -> bearing.x().stream()),
                        Stream.concat(supports.stream(), spans.stream().flatMap(span -> span.nodes().stream()))
                                .mapToDouble(Point::x))
                .sorted()
                .toArray();
        BalanceCheck check = new BalanceCheck(
                new FreeBodies(
                        bridge.girder().orElseThrow(),
                        stations[0],
                        stations[stations.length - 1],
                        Arrays.stream(stations)),
                limits);
        for (int i = 0; i < spans.size(); i++) {
            boolean given = bridge.spans()
                    .get(i)
                    .hangers()
                    .filter(hangers -> hangers.deckLoad().length > 0)
                    .isPresent();
            for (SpanState.Hanger hanger : spans.get(i).hangers()) {
                check.hanger(
                        given ? BalanceCheck.GIVEN : i,
                        hanger.foot().x(),
                        hanger.force(),
                        hanger.section().orElseThrow().area());
            }
        }
        Point first = supports.get(0);
        Point last = supports.get(3);
        check.hold(new FreeBodies.Force(
                "",
                first.x(),
                first.x(),
                first.z(),
                2 * spans.get(0).horizontalForce(),
                2 * spans.get(0).verticalForceStart(),
                0));
        check.hold(new FreeBodies.Force(
                "",
                last.x(),
                last.x(),
                last.z(),
                -2 * spans.get(2).horizontalForce(),
                -2 * spans.get(2).verticalForceEnd(),
                0));
        addBearings(
                check, solved.finished(), name -> solved.bridge().position(name).x(), List.of("A1", "A2"));
        return check;
    }
}
