package dev.bridgecable.stayed;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Review;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Drawing;
import dev.bridgecable.model.Result;
import dev.bridgecable.model.Table;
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
        Checks.between("stays", stays.size(), 1, Integer.MAX_VALUE);
        int measured =
                stays.stream().mapToInt(stay -> stay.stay().data.mode()).max().orElseThrow();
        return new SolvedStays(List.copyOf(stays), Math.max(USUAL_MODES, measured));
    }

    /** Returns this schedule with another number of frequencies in its tables, from 1 to 100. */
    public SolvedStays withModes(int count) {
        return new SolvedStays(stays, Checks.between("modes", count, 1, Vibration.MOST_MODES));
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
    public List<Diagnostic> warnings() {
        Review all = new Review();
        stays.forEach(stay -> all.addAll(stay.warnings()));
        return all.closed();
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
