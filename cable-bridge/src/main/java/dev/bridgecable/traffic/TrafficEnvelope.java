package dev.bridgecable.traffic;

import dev.bridgecable.internal.Lazy;
import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.service.ModelNotes;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.Wrap;
import dev.bridgecable.internal.traffic.TrafficJob;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Section;
import dev.bridgecable.report.Data;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** The envelope of a traffic on a whole structure, with its cables' stresses and with its governing placements solved in full. Immutable. */
@SuppressWarnings("exports") // As the members that are hidden.
public final class TrafficEnvelope extends Envelope {
    /**
     * An extreme beside the nonlinear solve of its placement.
     *
     * @param linear on the tangent
     * @param nonlinear the change in that solve; nothing, and a warning, if the bridge does not carry the placement
     * @param total whether it is reported with the dead load
     */
    public record SolvedPeak(Peak linear, OptionalDouble nonlinear, boolean total) {
        double onTangent() {
            return total ? linear.total() : linear.value();
        }

        OptionalDouble inFull() {
            return nonlinear.stream()
                    .map(change -> change + (total ? linear.dead() : 0))
                    .findFirst();
        }

        Quantity quantity() {
            return linear.measure().quantity();
        }

        @Override
        public String toString() {
            return linear
                    + (nonlinear.isPresent()
                            ? "; in full, a change of " + Numbers.significant(nonlinear.getAsDouble(), 6)
                            : "");
        }
    }

    private final Equilibrium finished;
    final Supplier<FullSolves> solved = new Lazy<>(() -> new FullSolves(this));

    /**
     * Places the traffic for every result that the tables give, and for some more whose placements they list.
     *
     * @hidden
     */
    public TrafficEnvelope(Equilibrium finished, TrafficJob job, List<Measure> named) {
        super(job, named, envelope -> new Review());
        this.finished = finished;
        figures();
    }

    /** Returns the state that it starts from.
     * @hidden */
    public Equilibrium finished() {
        return finished;
    }

    /** Returns its uniform loads, factored as for a force, with a file of vehicles spread evenly [force/length]. */
    public double uniformLoad() {
        return job.applied().uniform();
    }

    /**
     * Returns the least safety against slip of either cable in a support's saddle. It is far from linear, so it comes from a
     * full solve. It is missing if no friction is needed.
     */
    public OptionalDouble slipSafety(String saddle) {
        return Wrap.slipSafety(
                bridge(),
                Judged.slips(bridge(), saddle)
                        .mapToDouble(cable -> Math.max(
                                solved.get().total(cable, 1), -solved.get().total(cable, -1)))
                        .max()
                        .orElseThrow());
    }

    /**
     * Returns the range of stress [stress] in the worse twin of a hanger or a stay. For a span's horizontal force it is
     * that in the cable's worst segment. This is no check of fatigue.
     */
    public double stressRange(Measure cable) {
        return worstStress(cable, one -> max(one).value() - min(one).value());
    }

    /** Returns the greatest stress in the same, with the dead load [stress]. */
    public double maxStress(Measure cable) {
        return worstStress(cable, one -> max(one).total());
    }

    /** Returns the section's strength over that stress, if it has one. */
    public OptionalDouble safetyFactor(Measure cable) {
        return section(cable).safetyFactor(maxStress(cable) * section(cable).area());
    }

    /**
     * Returns the governing extremes, each with its placement solved in full. The greatest and the least moment and the
     * deepest {@code dz} come first, then the other key figures, and then what is checked. {@link #warnings} rests on these.
     */
    public List<SolvedPeak> nonlinear() {
        return solved.get().all();
    }

    BridgeMesh bridge() {
        return finished.bridge();
    }

    Section section(Measure cable) {
        return bridge().section(cable.member(bridge()));
    }

    /** Returns the name of a cable's member, for a reader. */
    String member(Measure cable) {
        return switch (cable.part()) {
            case STAY, HANGER -> cable.rope(bridge()).place().label();
            case CABLE -> "cable " + cable.name();
            default -> "span " + cable.row() + ", cable";
        };
    }

    @Override
    Review doubts() {
        Review review = super.doubts()
                .addAll(
                        job.applied().isFlattened()
                                ? solved.get()
                                        .review()
                                        .unproven("Cables and bearings under such traffic, but for what fails even so")
                                : solved.get().review());
        ModelNotes.offAxis(review, bridge(), job.applied().places(), false);
        return review;
    }

    private double worstStress(Measure cable, ToDoubleFunction<Measure> tension) {
        return Judged.tensions(bridge(), cable)
                .mapToDouble(one -> tension.applyAsDouble(one) / section(one).area())
                .max()
                .orElseThrow();
    }

    @Override
    public Data data() {
        return super.data().and(EnvelopeKeys.STRUCTURE.data(this));
    }
}
