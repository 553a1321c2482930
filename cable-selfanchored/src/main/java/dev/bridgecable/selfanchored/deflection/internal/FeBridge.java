package dev.bridgecable.selfanchored.deflection.internal;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.Require;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.LoadCase;
import dev.bridgecable.selfanchored.deflection.internal.theory.Peaks;
import java.util.List;
import java.util.stream.IntStream;

/** A bridge in the core's FE model, in equilibrium under dead load with no displacement. Immutable. */
public final class FeBridge {
    /**
     * What the theory leaves out.
     *
     * @param hangerStiffness EA of the hangers at one x; infinite for rigid ones
     */
    public record Details(double hangerSpacing, double hangerStiffness, double towerVertical, double towerHorizontal) {}

    private final BayLayout layout;
    private final Mesh mesh;
    private final List<GirderElement> girder;

    private final int gaugedSegment;

    FeBridge(BayLayout layout, Mesh mesh, List<GirderElement> girder, int gaugedSegment) {
        this.layout = layout;
        this.mesh = mesh;
        this.girder = List.copyOf(girder);
        this.gaugedSegment = gaugedSegment;
    }

    public static FeBridge of(BayLayout layout, Details details) {
        return new FeMesh(layout, details).build();
    }

    /** Returns the number of beams that a span's girder gets. */
    public static double beams(Bay bay, double hangerSpacing) {
        return FeMesh.panels(bay, hangerSpacing) * FeMesh.beamsAPanel(bay, hangerSpacing);
    }

    public Loaded solve(LoadCase loads) {
        MeshBuilder further = mesh.toBuilder();
        for (GirderElement element : girder) {
            Require.notInterrupted();
            element.load(loads.points(), loads.patches(), further);
        }
        further.warm(Role.CABLE, loads.cableTemperatureChange()).warm(Role.GIRDER, loads.girderTemperatureChange());
        return new Loaded(loads, Solution.of(further.build()));
    }

    /** The model under one load case. Its girder has no moment under dead load, so all values are live ones. */
    public final class Loaded {
        private final List<Peaks> peaks;
        private final Solution solution;

        private Loaded(LoadCase loads, Solution solution) {
            peaks = girder.stream()
                    .map(element -> element.peaks(solution, loads.points(), loads.patches()))
                    .toList();
            this.solution = solution;
        }

        /** Returns Hp in the middle of the main span; leaning hangers make it vary a little along the cable. */
        public double liveForce() {
            return solution.pullAtStart(gaugedSegment).x()
                    - layout.deadHorizontalForce().orElseThrow();
        }

        /** Returns the greatest ({@code sign = 1}) or least ({@code -1}) value anywhere on the girder. */
        public double extreme(Quantity quantity, int sign) {
            return Peaks.extreme(peaks, quantity, sign);
        }

        public double maxDisplacement() {
            return solution.maxDisplacement();
        }

        public boolean hasPushingHanger() {
            return IntStream.range(0, mesh.members().size())
                    .anyMatch(i -> mesh.members().get(i).role() == Role.HANGER
                            && solution.pullAtEnd(i).dot(solution.chord(i)) < 0);
        }
    }
}
