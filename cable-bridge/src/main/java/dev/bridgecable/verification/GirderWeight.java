package dev.bridgecable.verification;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.traffic.CubicLine;
import dev.bridgecable.model.Section;
import dev.bridgecable.structure.Loads;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A girder's weight, as the codes divide it. */
final class GirderWeight {
    /** Gauss's three points, which lie clear of the knots at which a line may jump. */
    private static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] WEIGHTS = {5. / 18, 8. / 18, 5. / 18};

    private GirderWeight() {}

    /** Returns it beam by beam, with its ballast. A point is a very short patch. */
    static List<Loads.DeckPatch> of(BridgeMesh bridge) {
        GirderMesh girder = bridge.girder();
        GirderGrid grid = girder.grid();
        List<Loads.DeckPatch> parts = new ArrayList<>();
        Map<Integer, Double> onNodes = bridge.mesh().loads().stream()
                .filter(Mesh.Load::weight)
                .collect(Collectors.toMap(Mesh.Load::node, load -> -load.force().z(), Double::sum));
        for (int place = 0; place <= grid.beams(); place++) {
            add(parts, grid, grid.x(place), grid.x(place), onNodes.getOrDefault(girder.node(place), 0.0));
            for (BeamLoad load : place < grid.beams()
                    ? bridge.beam(girder.member(place)).loads().list()
                    : List.<BeamLoad>of()) {
                double run = grid.x(place + 1) - grid.x(place);
                add(
                        parts,
                        grid,
                        grid.x(place) + load.from() * run,
                        grid.x(place) + load.to() * run,
                        -load.force().z());
            }
        }
        return parts;
    }

    private static void add(List<Loads.DeckPatch> parts, GirderGrid grid, double from, double to, double weight) {
        double end = Math.max(to, grid.beside(from, 1));
        if (weight != 0) {
            parts.add(new Loads.DeckPatch(from, end, Math.abs(weight) / (end - from), 0, 0, 0));
        }
    }

    /** Returns {@code ∫ w |η| dx}. */
    static double over(CubicLine line, List<Loads.DeckPatch> parts) {
        double sum = 0;
        for (Loads.DeckPatch part : parts) {
            double length = part.to() - part.from();
            for (int k = 0; k < POINTS.length; k++) {
                sum += WEIGHTS[k] * length * part.load() * Math.abs(line.at(part.from() + POINTS[k] * length));
            }
        }
        return sum;
    }

    /** Returns the share of its own weight, without ballast, that is above the bare one. */
    static double superimposed(BridgeMesh bridge) {
        Function<ToDoubleFunction<Section>, Double> sum = weight -> bridge.findGirder().stream()
                .flatMapToDouble(girder -> IntStream.range(0, girder.grid().beams())
                        .mapToDouble(beam -> weight.applyAsDouble(bridge.section(girder.member(beam)))
                                * (girder.grid().x(beam + 1) - girder.grid().x(beam))))
                .sum();
        return sum.apply(Section::weight) == 0
                ? 0
                : Math.max(0, 1 - sum.apply(Section::bareWeight) / sum.apply(Section::weight));
    }
}
