package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.internal.cables.FoundForm;
import dev.bridgecable.internal.deadload.DeadLoad;
import dev.bridgecable.internal.deadload.DeadLoadChecks;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.FrameLoads;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.span.PlanPolygon;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Control;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The closed formulas of Wang et al. (2010), section 1: parabolas over a level girder of least strain energy. */
public final class Simplified {
    private Simplified() {}

    public static FoundForm solve(AnchoredLayout layout, Bridge bridge, boolean axialEnergy) {
        Frame level = layout.frame.levelled();
        DeadLoad beam = new DeadLoad(level, layout.ties(), Balance.unlimited());
        List<Mount> mounts = layout.mounts.stream()
                .map(mount -> mount.isInGirder()
                        ? new Mount(mount.name(), level.position(mount.joints().get(0)), mount.joints())
                        : mount)
                .toList();
        Mount first = mounts.get(0);
        Mount last = mounts.get(mounts.size() - 1);
        requirePlain(
                bridge, level.isHeldDown(first) && level.isHeldDown(last) && (!axialEnergy || beam.isContinuousBeam()));
        FrameLoads unloaded = new FrameLoads(level);
        SpatialLayout controlled = layout.controlled;
        Control.Target target = controlled.target;
        double hungLength = layout.spans.stream()
                .mapToDouble(span -> span.count() > 0 ? span.length : 0)
                .sum();
        double cableWeight = controlled.cable.weight();
        double hungLoad = totalPull(beam.solve(unloaded)) / hungLength;
        // κ, in H = κ q (eq. 5).
        double forcePerLoad = target == null ? 0 : target.x() * (controlled.length - target.x()) / (2 * target.depth());
        double sinking = 0;
        if (axialEnergy && target != null) {
            // Eq. 9's axial term sinks the found hangers' supports by N κ Σ(a/EA)/L, and N = 2 κ q falls as they sink.
            GirderLayout axis = level.girder();
            double flexibility = IntStream.range(
                            first.joints().get(0).node(), last.joints().get(0).node())
                    .mapToDouble(
                            i -> (axis.x(i + 1) - axis.x(i)) / axis.section(i).axialStiffness())
                    .sum();
            double uncoupled = 2 * forcePerLoad * forcePerLoad * flexibility / hungLength * (cableWeight + hungLoad);
            double change = totalPull(beam.sunk(unloaded, uncoupled)) / hungLength - hungLoad;
            double share = uncoupled == 0 ? 0 : 1 / (1 - change / (cableWeight + hungLoad));
            sinking = share * uncoupled;
            hungLoad += share * change;
        }
        double horizontal = target == null ? layout.control.value() : forcePerLoad * (cableWeight + hungLoad);
        FrameLoads thrust = new FrameLoads(level);
        first.load(thrust, Vector.X.times(horizontal));
        last.load(thrust, Vector.X.times(-horizontal));
        DeadLoadState girder = axialEnergy ? beam.sunk(thrust, sinking) : beam.solve(thrust);
        DeadLoadChecks.requirePulling(girder);
        List<SpatialCable> spans = new ArrayList<>();
        for (SpatialLayout span : layout.spans) {
            double load = span.cable.weight() + (span.count() > 0 ? hungLoad : 0);
            spans.add(parabola(span, girder.forces(span.index), horizontal, load));
        }
        return FoundForm.of(
                level,
                girder,
                List.of(
                        new AnchoredShape(
                                layout,
                                mounts,
                                spans,
                                "Parabolic cables and weightless hangers over a level girder of least strain energy (Wang et al. 2010, section 1).")),
                Optional.empty());
    }

    private static void requirePlain(Bridge bridge, boolean plainGirder) {
        if (!bridge.furtherCables().isEmpty()) {
            throw Diagnostic.of("the simplified method knows no stays. Use --method catenary.")
                    .about("fans")
                    .invalid();
        }
        if (!bridge.balance().equals(Balance.unlimited())) {
            throw Diagnostic.of("balance needs the exact method. Use --method catenary, or remove balance.")
                    .about("balance")
                    .invalid();
        }
        if (!plainGirder) {
            throw Diagnostic.of(
                            "the simplified method needs bearings that hold z at both anchors, and with axial_energy a"
                                    + " plain continuous girder. Use --method catenary.")
                    .about("bearings")
                    .at(Place.key("girder"))
                    .invalid();
        }
    }

    private static SpatialCable parabola(SpatialLayout span, double[] pull, double horizontal, double load) {
        Require.notInterrupted();
        double chordSlope = span.rise / span.length;
        DoubleUnaryOperator level = x -> chordSlope * x - load * x * (span.length - x) / (2 * horizontal);
        DoubleUnaryOperator vertical = x -> horizontal * chordSlope + load * (x - span.length / 2);
        SpatialCable cable = new SpatialCable(span, horizontal, pull, level.applyAsDouble(span.length / 2), null);
        Arrays.setAll(cable.nodeZ, i -> level.applyAsDouble(span.hangers.x[i]));
        span.requireAboveFeet(cable.nodeZ);
        double[] spring = new double[pull.length];
        Arrays.setAll(spring, i -> pull[i] / (cable.nodeZ[i] - span.footZ[i]));
        double[] y = PlanPolygon.solve(span.run, span.footY, span.across, horizontal, spring);
        Arrays.setAll(cable.nodeY, i -> y[i + 1]);
        Arrays.setAll(cable.hangerTransverse, i -> spring[i] * (y[i + 1] - span.footY[i]));
        Arrays.setAll(cable.hangerTop, i -> pull[i]);
        Arrays.setAll(cable.transverse, i -> horizontal * (y[i + 1] - y[i]) / span.run[i]);
        Arrays.setAll(cable.verticalStart, i -> vertical.applyAsDouble(span.x[i]));
        Arrays.setAll(cable.verticalEnd, i -> vertical.applyAsDouble(span.x[i + 1]));
        Arrays.fill(cable.hangerLengths, Double.NaN);
        Arrays.fill(cable.lengths, Double.NaN);
        return cable;
    }

    private static double totalPull(DeadLoadState girder) {
        return IntStream.range(0, girder.ties().size())
                .mapToDouble(span -> Arrays.stream(girder.forces(span)).sum())
                .sum();
    }
}
