package dev.bridgecable.stayed;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.stayed.internal.report.StayDrawings;
import dev.bridgecable.stayed.internal.report.StayTables;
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

    /** Returns the number of frequencies in its tables. */
    public int modes() {
        return modes;
    }

    /** Returns the worst closure of any stay. */
    public Closure closure() {
        double force = 0;
        double position = 0;
        for (SolvedStay stay : stays) {
            Closure own = stay.closure();
            force = Math.max(force, own.force());
            position = Math.max(position, own.position());
        }
        return new Closure(force, position);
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
