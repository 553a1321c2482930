package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.suspension.internal.layout.BeamColumn.Bend;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;

/** Towers that are pulled until the free cable balances: they move as sliding saddles would, and then keep that force. */
public final class PullBack {
    private PullBack() {}

    private static boolean pullsAny(Setting setting) {
        for (Seat seat : setting.seats) {
            if (seat.saddle().isPulledBack()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the setting with a sliding saddle in place of each tower that is pulled back. */
    public static Setting sliding(Setting bare) {
        if (!pullsAny(bare)) {
            return bare;
        }
        Seat[] seats = bare.seats.clone();
        for (int i = 0; i < seats.length; i++) {
            if (seats[i].saddle().isPulledBack()) {
                seats[i] = seats[i].with(seats[i].saddle().freeOnPlumbTower(), 0);
            }
        }
        return Setting.unlocked(bare.cables, seats);
    }

    /** Returns the same balance on the real towers, each under the force that leans it as far as its saddle slid. */
    public static HungCable held(HungCable slid, Setting bare) {
        if (!pullsAny(bare)) {
            return slid;
        }
        Seat[] pulled = bare.seats.clone();
        Seat[] now = slid.seats.clone();
        double[] movements = slid.movements.clone();
        for (int i = 0; i < now.length; i++) {
            SaddleSpec saddle = bare.seats[i].saddle();
            if (saddle.isPulledBack()) {
                double lean = movements[i];
                Bend bend =
                        bare.bends(i) ? top(slid, bare, i, new Bend(lean, 0)).turnedToBalance() : Bend.PLUMB;
                double force = bare.bends(i) ? top(slid, bare, i, bend).excessForce : lean / saddle.leaning();
                pulled[i] = pulled[i].pulled(saddle, force, lean, Bend.PLUMB);
                now[i] = now[i].pulled(saddle, force, lean, bend);
                movements[i] = 0;
            }
        }
        return new HungCable(
                        new Setting(bare.cables, pulled, bare.locks),
                        slid.poses,
                        now,
                        movements,
                        slid.history,
                        slid.origin())
                .checked();
    }

    private static TowerTop top(HungCable slid, Setting bare, int seat, Bend bend) {
        return new TowerTop(bare.seats[seat], 0, bend, slid.poses[seat - 1], slid.poses[seat]);
    }
}
