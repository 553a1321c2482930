package dev.bridgecable.dynamics;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.solve.Eigenmodes;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.NoSolutionException;
import java.util.Optional;

/**
 * The buckling of a user's own structure, whose prestress is no load: its weights and forces rise while its members keep
 * their lengths. It buckles where the stiffness that they take away runs out, or sooner where it stops being stable, as
 * when its stays go slack.
 */
final class RaisedLoads {
    /** The rise of the loads from which the softening is read. */
    private static final double TRIAL = 1e-3;

    private static final double STEP = 1.25;
    private static final double CLOSE = 1e-4;

    private RaisedLoads() {}

    static Optional<Eigenmodes.Shape> buckling(Solution given) {
        Optional<Solution> trial = solve(given.mesh(), 1 + TRIAL, given);
        if (trial.isEmpty()) {
            return Eigenmodes.buckling(given).map(shape -> shape.at(1));
        }
        return Eigenmodes.buckling(given, trial.get(), TRIAL).map(foretold -> follow(given, foretold));
    }

    /** A crooked strut bends ever further and stays stable, so what was foretold is the most that counts. */
    private static Eigenmodes.Shape follow(Solution given, Eigenmodes.Shape foretold) {
        Solution stable = given;
        double carried = 1;
        double most = foretold.value();
        boolean lost = false;
        while (most > carried * (1 + CLOSE)) {
            double factor = Math.min(carried * STEP, lost ? (carried + most) / 2 : most * (1 - CLOSE / 2));
            Optional<Solution> reached = solve(given.mesh(), factor, stable);
            if (reached.isPresent()) {
                stable = reached.get();
                carried = factor;
            } else {
                lost = true;
                most = factor;
            }
        }
        return lost ? Eigenmodes.buckling(stable).orElse(foretold).at(carried) : foretold;
    }

    private static Optional<Solution> solve(Mesh mesh, double factor, Solution from) {
        MeshBuilder raised = mesh.toBuilder().withoutLoads();
        mesh.loads()
                .forEach(load -> raised.load(new Mesh.Load(
                        load.node(), load.force().times(factor), load.moment().times(factor), load.weight())));
        for (int member = 0; member < mesh.members().size(); member++) {
            raised.change(member, element -> heavier(element, factor));
        }
        try {
            return Optional.of(Solution.of(raised.build(), from.posture()));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    private static Element heavier(Element element, double factor) {
        if (element instanceof Cable cable) {
            Catenary own = cable.catenary();
            return cable.with(Catenary.of(own.unstressedLength(), own.axialStiffness(), factor * own.weight()));
        }
        return element instanceof Beam beam
                ? beam.under(beam.loads().list().stream()
                        .map(load -> new BeamLoad(
                                load.from(),
                                load.to(),
                                load.force().times(factor),
                                load.moment().times(factor)))
                        .toList())
                : element;
    }
}
