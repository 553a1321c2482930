package dev.bridgecable.dynamics;

import static dev.bridgecable.model.Dimension.FREQUENCY;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.service.ModelNotes;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.Mesher;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.In;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.model.Unlisted;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** The lowest natural modes of a structure. Immutable. */
@SuppressWarnings("exports") // As the members that are hidden.
public final class Modes implements Result {
    /** The most that may be asked for. */
    public static final int MOST = 300;

    /**
     * The girder's chief movement, if the girder has a third of the kinetic energy; else the towers or the cables, whichever
     * have more. More may be added.
     */
    public enum ModeType {
        LONGITUDINAL,
        LATERAL,
        VERTICAL,
        TORSION,
        TOWER,
        CABLE
    }

    /**
     * One mode.
     *
     * @param frequency [Hz]
     * @param effectiveMassX along x, as a share of the whole mass
     * @param shape at a modal mass {@code Σ m u²} of 1 [mass · length²], where mass is weight over gravity
     */
    public record Mode(
            @In(FREQUENCY) double frequency,
            ModeType type,
            double effectiveMassX,
            double effectiveMassY,
            double effectiveMassZ,
            @Unlisted ModeShape shape) {

        @Override
        public String toString() {
            return Numbers.significant(frequency, 5) + " Hz, " + type.name().toLowerCase(Locale.ROOT);
        }
    }

    private final Equilibrium finished;
    private final List<Mode> modes;
    private final int asked;

    Modes(Equilibrium finished, List<Mode> modes, int asked) {
        this.finished = finished;
        this.modes = modes;
        this.asked = asked;
    }

    /**
     * Finds them.
     *
     * @param checked whether masses that are missing or in doubtful units are refused, or taken as they are given
     * @hidden
     */
    public static Modes of(Mesher mesher, int count, boolean checked) {
        return ModeSearch.lowest(mesher, Require.between("modes", count, 1, MOST), half -> {
            BridgeMesh bridge = half.inSpaceIfAble();
            if (checked) {
                ModeSearch.requireMasses(bridge, mesher.knowsGravity());
            }
            return Equilibrium.of(bridge);
        });
    }

    /**
     * Returns the first vertical mode's frequency [Hz], or infinity if no low one is. A symmetric half has them all.
     *
     * @hidden
     */
    public static double firstVertical(Mesher mesher) {
        return Stream.of(6, 24, 96)
                .flatMap(count -> ModeSearch.lowest(mesher, count, Equilibrium::of).modes.stream())
                .filter(mode -> mode.type == ModeType.VERTICAL)
                .mapToDouble(Mode::frequency)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Returns the bridge as it was divided for these modes.
     *
     * @hidden
     */
    public Equilibrium finished() {
        return finished;
    }

    /**
     * Returns them, or refuses those that were found with a girder's mass moment missing.
     *
     * @hidden
     */
    public Modes checked() {
        ModeSearch.requireMasses(finished.bridge(), true);
        return this;
    }

    /** Returns them by rising frequency. */
    public List<Mode> list() {
        return modes;
    }

    @Override
    public Units units() {
        return finished.bridge().units();
    }

    @Override
    public String title() {
        return "Modes";
    }

    @Override
    public String description() {
        return "The modes are those of the structure about its finished state, by shift-and-invert Lanczos; a count of pivots proves that none is missed.";
    }

    /** Returns the first frequency of each way in which the girder bends or twists, or else the lowest of all. */
    @Override
    public List<KeyFigure> keyFigures() {

        KeyFigure.Sheet sheet = new KeyFigure.Sheet();
        Function<Mode, String> number = mode -> "mode " + (modes.indexOf(mode) + 1);
        for (ModeType type : List.of(ModeType.VERTICAL, ModeType.LATERAL, ModeType.TORSION)) {
            sheet.least(
                    "First " + type.name().toLowerCase(Locale.ROOT) + " frequency",
                    FREQUENCY,
                    modes.stream().filter(mode -> mode.type() == type).toList(),
                    Mode::frequency,
                    number);
        }
        if (sheet.list().isEmpty()) {
            sheet.least("First frequency", FREQUENCY, modes, Mode::frequency, number);
        }
        return sheet.list();
    }

    @Override
    public Data data() {
        return Data.NONE.with(
                "modes", modes, (Mode mode) -> Data.of(mode).with("shape", ModeReport.SHAPE.data(mode.shape)));
    }

    @Override
    public List<Table> tables() {
        return ModeReport.tables(modes);
    }

    @Override
    public List<Drawing> drawings() {
        return ModeReport.drawings(modes);
    }

    @Override
    public Review review() {
        Review review = ModelNotes.of(finished.bridge());
        if (modes.size() < asked) {
            review.add(Diagnostic.of(
                            "the structure has only {} modes, as no more of its freedoms have mass.", modes.size())
                    .about("modes", asked));
        }
        return review;
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
