package dev.bridgecable.examples;

import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.Fan;
import dev.bridgecable.stayed.Stays;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.suspension.SuspensionBridge;

/** Made-up parts of bridges in space, in kN and m. */
final class SpaceParts {

    static final Section BOX = beam(206e6, 1.4, 2.2, 90, 5, 190);

    static final Section FOOT = beam(34.5e6, 18, 70, 45, 60, 468);

    static final Section NECK = beam(34.5e6, 11, 28, 18, 25, 286);

    static final Section CROSS = beam(34.5e6, 9, 25, 15, 20, 234);

    static final Section STRAND =
            Section.builder().modulus(195e6).area(0.006).weight(0.5).build();

    static final Section WIRE =
            Section.builder().modulus(200e6).area(0.09).weight(7.3).build();

    private SpaceParts() {}

    static Section beam(double modulus, double area, double inertia, double lateral, double torsion, double weight) {
        return Section.builder()
                .modulus(modulus)
                .area(area)
                .inertia(inertia)
                .lateralInertia(lateral)
                .torsionConstant(torsion)
                .gyrationRadius(3)
                .weight(weight)
                .build();
    }

    static Tower portal(String name, double x) {
        return Tower.at(name, x)
                .withLeg(-20, 16, FOOT)
                .withLeg(70, 12, NECK)
                .withCrossBeam(-3, CROSS)
                .withCrossBeam(66, CROSS);
    }

    static Tower aFrame(String name, double x) {
        return Tower.at(name, x)
                .withLeg(-20, 18, FOOT)
                .withLeg(48, 0, NECK)
                .withLeg(48, 0, FOOT)
                .withLeg(70, 0, NECK)
                .withCrossBeam(-3, CROSS);
    }

    static Fan fan(Fan fan) {
        return fan.withTowerZ(52).withTowerSpacing(2).withDeckY(11).withSection(STRAND);
    }

    static Girder.Builder deck() {
        return Girder.builder()
                .section(BOX)
                .gradePoint(0, 0)
                .gradePoint(230, 2)
                .bearing("P1", 0)
                .bearing("T")
                .bearing("P2", 230)
                .fixedAt("T");
    }

    static CableStayedBridge.Builder stayed(Girder.Builder deck, Tower tower) {
        return CableStayedBridge.builder()
                .units(Units.KILONEWTON_METRE)
                .girder(deck.build())
                .tower(tower)
                .fan(fan(Fan.left("L", "T", 20, 14, 14, 14, 14, 14)))
                .fan(fan(Fan.right("R", "T", 20, 17, 17, 17, 17, 17)))
                .balance(Balance.unlimited().withMinForce(600))
                .zeroDisplacement(true);
    }

    static SelfAnchoredBridge.Builder hybrid(Tower tower) {
        Hangers hangers =
                Hangers.spaced(60, 12, 12, 12, 12, 12).withSection(STRAND).withDeckY(11);
        Hangers mirrored =
                Hangers.spaced(12, 12, 12, 12, 12, 60).withSection(STRAND).withDeckY(11);
        return SelfAnchoredBridge.builder()
                .units(Units.KILONEWTON_METRE)
                .anchor("A1", new Point(0, 11, 0))
                .span(Span.of(WIRE).withHangers(mirrored))
                .tower(
                        tower,
                        new Point(120, tower.legs().get(tower.legs().size() - 1).y(), 71))
                .span(Span.of(WIRE).withHangers(hangers).withSag(6))
                .anchor("A2", new Point(240, 11, 0))
                .girder(Girder.builder()
                        .section(BOX)
                        .gradePoint(0, 0)
                        .gradePoint(240, 0)
                        .fixedAt("T")
                        .build())
                .cables(Stays.of(fan(Fan.left("L", "T", 16, 14, 14)), fan(Fan.right("R", "T", 16, 14, 14))))
                .balance(Balance.unlimited().withMinForce(300))
                .zeroDisplacement(true);
    }

    /** Its cables run from y = 3 on the towers to anchors at y = 15, and its hangers lean out to y = 11. */
    static SuspensionBridge.Builder spatial(Tower first, Tower second, Saddle saddle) {
        return SuspensionBridge.builder()
                .units(Units.KILONEWTON_METRE)
                .anchor("A1", new Point(-150, 15, 5))
                .span(Span.of(WIRE))
                .tower(first, new Point(0, 3, 71), saddle)
                .span(Span.of(WIRE)
                        .withHangers(Hangers.evenly(17).withSection(STRAND).withClampWeight(9))
                        .withSag(45))
                .tower(second, new Point(360, 3, 71), saddle)
                .span(Span.of(WIRE))
                .anchor("A2", new Point(520, 17, 2))
                .girder(Girder.builder()
                        .section(BOX)
                        .cableY(11)
                        .gradePoint(0, 0)
                        .gradePoint(360, 3)
                        .bearing(Bearing.under(first.name())
                                .withY(8)
                                .withStiffness(Freedom.X, 9000)
                                .withExpansionJoint())
                        .bearing(Bearing.under(second.name()).withY(8))
                        .build());
    }

    static Tower splayed(String name, double x) {
        return Tower.at(name, x)
                .withLeg(-20, 18, FOOT)
                .withLeg(70, 3, NECK)
                .withCrossBeam(-3, CROSS)
                .withCrossBeam(67, CROSS);
    }

    /** Returns that bridge with stays on one side of its first tower, against which a bearing then holds the girder. */
    static SuspensionBridge.Builder withStays(SuspensionBridge.Builder spatial, double first) {
        return spatial.girder(spatial.build().girder().orElseThrow().toBuilder()
                        .fixedAt("T2")
                        .build())
                .cables(Stays.of(fan(Fan.right("R", "T1", first, 20))));
    }
}
