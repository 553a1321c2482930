package dev.bridgecable.examples.trials;

import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.Fan;
import dev.bridgecable.suspension.SuspensionBridge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The random bridges with a girder, mirrored about x = 0. Every member keeps its name. */
final class MirrorImage {
    private MirrorImage() {}

    static SuspensionBridge of(SuspensionBridge bridge) {
        SuspensionBridge.Builder image = SuspensionBridge.builder();
        for (int i = bridge.spans().size(); i >= 0; i--) {
            String name = bridge.supportNames().get(i);
            Point at = bridge.position(name);
            bridge.saddle(name)
                    .ifPresentOrElse(
                            saddle -> image.tower(name, -at.x(), at.z(), saddle),
                            () -> image.anchor(name, -at.x(), at.z()));
            if (i > 0) {
                Span span = bridge.spans().get(i - 1);
                image.span(span.hangers()
                        .map(hangers -> span.withHangers(of(hangers)))
                        .orElse(span));
            }
        }
        return image.girder(of(bridge.girder().orElseThrow()))
                .balance(bridge.balance())
                .build();
    }

    static SelfAnchoredBridge of(SelfAnchoredBridge bridge) {
        SelfAnchoredBridge.Builder image = SelfAnchoredBridge.builder();
        for (int i = bridge.spans().size(); i >= 0; i--) {
            String name = bridge.supportNames().get(i);
            Point at = bridge.position(name);
            image.anchor(name, new Point(-at.x(), at.y(), at.z()));
            if (i > 0) {
                Span span = bridge.spans().get(i - 1);
                image.span(span.hangers()
                        .map(hangers -> span.withHangers(of(hangers)))
                        .orElse(span));
            }
        }
        reversed(bridge.towers()).forEach(tower -> image.tower(of(tower)));
        return image.girder(of(bridge.girder().orElseThrow()))
                .balance(bridge.balance())
                .build();
    }

    static CableStayedBridge of(CableStayedBridge bridge) {
        CableStayedBridge.Builder image = CableStayedBridge.builder();
        reversed(bridge.towers()).forEach(tower -> image.tower(of(tower)));
        reversed(bridge.fans()).forEach(fan -> image.fan(of(fan)));
        return image.girder(of(bridge.girder().orElseThrow()))
                .balance(bridge.balance())
                .build();
    }

    static <T> List<T> reversed(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    private static double[] reversed(double[] values) {
        return IntStream.rangeClosed(1, values.length)
                .mapToDouble(i -> values[values.length - i])
                .toArray();
    }

    private static Fan of(Fan fan) {
        Fan image = (fan.isLeft()
                        ? Fan.right(fan.name(), fan.tower(), fan.spacing())
                        : Fan.left(fan.name(), fan.tower(), fan.spacing()))
                .withPlanes(fan.planes())
                .withTowerZ(fan.towerZ().orElseThrow())
                .withTowerSpacing(fan.towerSpacing())
                .withTowerOffset(fan.towerOffset())
                .withDeckY(fan.deckY())
                .withTowerY(fan.towerY())
                .withSections(fan.sections())
                .withTensions(fan.tensions());
        return fan.deckZ().length > 0 ? image.withDeckZ(fan.deckZ()) : image;
    }

    private static Hangers of(Hangers hangers) {
        Hangers image = Hangers.spaced(reversed(hangers.spacing()))
                .withSections(reversed(hangers.sections()))
                .withClampWeight(reversed(hangers.clampWeight()));
        image = hangers.deckY().length > 0 ? image.withDeckY(reversed(hangers.deckY())) : image;
        return hangers.deckLoad().length > 0 ? image.withDeckLoad(reversed(hangers.deckLoad())) : image;
    }

    private static Girder of(Girder girder) {
        Girder.Builder image = Girder.builder().section(girder.section().orElseThrow());
        reversed(girder.profile()).forEach(point -> image.gradePoint(-point.x(), point.z(), point.curve()));
        girder.parts().forEach(part -> image.part(-part.to(), -part.from(), part.section()));
        girder.points().forEach(point -> image.point(-point.x(), point.force()));
        girder.patches().forEach(patch -> image.patch(-patch.to(), -patch.from(), patch.load()));
        girder.bearings().forEach(bearing -> image.bearing(of(bearing)));
        girder.fixedAt().ifPresent(image::fixedAt);
        girder.cableY().ifPresent(image::cableY);
        return image.build();
    }

    private static Bearing of(Bearing bearing) {
        if (bearing.x().isEmpty()) {
            return bearing;
        }
        Bearing image = Bearing.at(bearing.name(), -bearing.x().getAsDouble())
                .withHolds(bearing.holds().toArray(Freedom[]::new));
        return bearing.hasHinge() ? image.withHinge() : image;
    }

    private static Tower of(Tower tower) {
        return new Tower(
                tower.name(),
                -tower.x(),
                tower.legs().stream()
                        .map(point -> new Tower.LegPoint(point.z(), point.y(), -point.dx(), point.section()))
                        .toList(),
                tower.crossBeams(),
                tower.foundation(),
                tower.carriesBearing());
    }
}
