package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.stayed.internal.vibration.Vibration;
import java.util.List;

/** A schedule of solved stays, as tables and a drawing of the fan. Immutable. */
public final class SolvedStays implements Result {
    private static final int USUAL_MODES = 5;

    private final List<SolvedStay> stays;
    private final int modes;

    private SolvedStays(List<SolvedStay> stays, int modes) {
        this.stays = stays;
        this.modes = modes;
    }

    /** Returns a schedule of one stay or more. Its tables have five frequencies, or up to the highest measured mode. */
    public static SolvedStays of(List<SolvedStay> stays) {
        Require.between("stays", stays.size(), 1, Integer.MAX_VALUE);
        int measured =
                stays.stream().mapToInt(stay -> stay.stay().data.mode()).max().orElseThrow();
        return new SolvedStays(List.copyOf(stays), Math.max(USUAL_MODES, measured));
    }

    /** Returns this schedule with another number of frequencies in its tables, from 1 to 100. */
    public SolvedStays withModes(int count) {
        return new SolvedStays(stays, Require.between("modes", count, 1, Vibration.MOST_MODES));
    }

    /** Returns the stays, in the order given. */
    public List<SolvedStay> stays() {
        return stays;
    }

    /** Returns the stay of a name, such as B3. */
    public SolvedStay stay(String name) {
        return stays.get(
                Require.named("stay", name, stays.stream().map(SolvedStay::name).toList()));
    }

    /** Returns the number of frequencies in its tables. */
    public int modes() {
        return modes;
    }

    /** Returns the worst closure of any stay. */
    public Closure closure() {
        return stays.stream().map(SolvedStay::closure).reduce(Closure.EXACT, Closure::worse);
    }

    @Override
    public List<KeyFigure> keyFigures() {
        return addFigures(new KeyFigure.Sheet()).list();
    }

    KeyFigure.Sheet addFigures(KeyFigure.Sheet sheet) {
        return sheet.greatest("Largest tension at a tower", FORCE, stays, SolvedStay::towerTension, SolvedStay::name)
                .least("Least tension at a tower", FORCE, stays, SolvedStay::towerTension, SolvedStay::name)
                .greatest(
                        "Largest stay stress",
                        STRESS,
                        stays,
                        stay -> stay.maxStress().orElse(Double.NaN),
                        SolvedStay::name)
                .greatest("Longest stay, as it hangs", LENGTH, stays, SolvedStay::stressedLength, SolvedStay::name)
                .greatest("Largest sag of a stay", LENGTH, stays, SolvedStay::sag, SolvedStay::name);
    }

    /** Returns the ends of equal steps in plan along each stay in turn, from the deck, with their tensions. */
    public Table points(int divisions) {
        return Tables.of(
                        "points",
                        "Points along each stay, from the deck",
                        StayPoint.along(
                                stays,
                                Require.between("divisions", divisions, 1, Integer.MAX_VALUE / stays.size() - 1)))
                .columns(StayPoint.KEYS)
                .build();
    }

    /** Returns one stay's values, with this schedule's number of frequencies. */
    public Data data(SolvedStay stay) {
        return StayKeys.stay(modes).data(stay);
    }

    @Override
    public String title() {
        return "Stays";
    }

    @Override
    public Data data() {
        return Data.NONE.with("stays", stays, StayKeys.stay(modes)::data).with("closure", Data.of(closure()));
    }

    @Override
    public List<Table> tables() {
        return StayTables.of(this);
    }

    @Override
    public Review review() {
        Review all = new Review();
        stays.forEach(stay -> all.addAll(stay.review()));
        return all;
    }

    @Override
    public List<Drawing> drawings() {
        return StayDrawings.of(stays);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
