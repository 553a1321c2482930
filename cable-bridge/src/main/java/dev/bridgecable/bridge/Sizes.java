package dev.bridgecable.bridge;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.In;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.model.Unlisted;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.verification.DesignBasis;
import dev.bridgecable.verification.Verifier;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A bridge whose ropes have the wires or strands that they need. Immutable. */
public final class Sizes implements Result {
    /**
     * One rope, with any twin.
     *
     * @param needed the unrounded count, under the forces of the sized bridge
     * @param governs a combination's name, {@code fatigue} or {@code cable_loss}
     * @param weight of its steel and its twin's, without the arcs on saddles
     */
    public record Size(
            String rope,
            @Unlisted Measure measure,
            String section,
            int count,
            @In(value = NONE, decimals = 2) double needed,
            String governs,
            @In(FORCE) double weight) {}

    private final Bridge bridge;
    private final List<Size> ropes;
    private final Data data;
    private final int passes;

    Sizes(Bridge bridge, List<Optional<Size>> sizes, Verifier verifier, int passes) {
        this.bridge = bridge;
        this.passes = passes;
        ropes = sizes.stream().flatMap(Optional::stream).toList();
        data = verifier.tree(i -> sizes.get(i)
                .map(Keys.of(Size.class).only("count", "needed", "governs")::data)
                .orElse(Data.NONE));
    }

    /**
     * Sizes the ropes that have some sections, against a basis. Twins share a count, and so do the spans of one section. A rope that needs more
     * than the largest size gets that, and fails its check.
     *
     * @throws InvalidInputException if nothing checks such a rope, or no size passes in any rope of a section
     * @throws NoSolutionException if the counts do not settle
     */
    public static Sizes find(Bridge bridge, DesignBasis basis, Wires... wires) {
        return find(bridge, SolvedBridge::structure, basis, wires);
    }

    /** The same, where a function gives each trial's structure its further members. */
    public static Sizes find(
            Bridge bridge, Function<SolvedBridge, Structure> structure, DesignBasis basis, Wires... wires) {
        return new Sizer(bridge, List.of(wires)).size(basis, structure);
    }

    /** Returns the sized bridge, which is of the kind that was given. */
    public Bridge bridge() {
        return bridge;
    }

    /** Returns the ropes that were sized. */
    public List<Size> ropes() {
        return ropes;
    }

    /** Returns how many times the bridge was checked. */
    public int passes() {
        return passes;
    }

    @Override
    public Units units() {
        return bridge.units();
    }

    @Override
    public String title() {
        return "Sizes";
    }

    @Override
    public String description() {
        return "Each count is the least that passes under the forces of the bridge as it is then sized, found from a low start in "
                + passes + " passes. All other results are those of the sized bridge.";
    }

    @Override
    public List<KeyFigure> keyFigures() {
        double weight = ropes.stream().mapToDouble(Size::weight).sum();
        KeyFigure.Sheet sheet = new KeyFigure.Sheet().add("Weight of the sized ropes", weight, FORCE, "");
        return (units() == Units.UNSTATED
                        ? sheet
                        : sheet.add(
                                "Their steel, in tonnes", weight / (units().kilonewton() * Units.GRAVITY), NONE, ""))
                .list();
    }

    @Override
    public Data data() {
        return Data.NONE.with(
                "sizes",
                data.with(
                        "weight",
                        FORCE,
                        ropes.stream().mapToDouble(Size::weight).sum()));
    }

    @Override
    public List<Table> tables() {
        return List.of(Tables.of("sizes", "Wires or strands of each rope", ropes, Size.class)
                .build());
    }

    @Override
    public List<Drawing> drawings() {
        return List.of();
    }

    @Override
    public Review review() {
        return new Review();
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
