package dev.bridgecable.internal.deadload;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How one strain's energy in a segment depends on the moments at its ends, which add a straight line to the free moment.
 * About its elastic centre the line's mean and its tilt are apart, so the energy is two squares and a constant.
 *
 * @param root of {@code ∫ds/EI}
 * @param centre as a share ξ of the segment
 * @param tiltRoot of {@code ∫(ξ - centre)² ds/EI}
 * @param freeMean with {@code freeTilt}, the line that is nearest to the free moment
 */
record Compliance(double root, double centre, double tiltRoot, double freeMean, double freeTilt) {
    /** Returns each segment's in turn, with its strains together. */
    static List<Compliance> of(BeamTree tree) {
        return IntStream.range(0, tree.segments().size())
                .boxed()
                .flatMap(segment -> tree.strains.stream().map(strain -> of(tree, segment, strain)))
                .toList();
    }

    private static Compliance of(BeamTree tree, int segment, BeamTree.Strain strain) {
        BeamTree.Segment beam = tree.segments().get(segment);
        ToDoubleFunction<BeamTree.Integrand> weighted = integrand -> beam.run()
                * tree.mean(
                        segment,
                        (share, free) -> integrand.at(share, free)
                                / strain.rigidity(beam.taper().at(share)));
        double whole = weighted.applyAsDouble((share, free) -> 1);
        double centre = weighted.applyAsDouble((share, free) -> share) / whole;
        double spread = weighted.applyAsDouble((share, free) -> (share - centre) * (share - centre));
        double part = beam.sagging().dot(strain.axis(beam));
        return new Compliance(
                Math.sqrt(whole),
                centre,
                Math.sqrt(spread),
                part * weighted.applyAsDouble((share, free) -> free) / whole,
                part * weighted.applyAsDouble((share, free) -> free * (share - centre)) / spread);
    }
}
