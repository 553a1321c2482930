package dev.bridgecable.selfanchored;

import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.internal.report.GirderTables;
import java.util.List;

/** A tower under dead load and both cables. H is equal on its two sides, so it carries no moment. Immutable. */
public final class TowerState {
    private final SolvedTower tower;

    TowerState(SolvedTower tower) {
        this.tower = tower;
    }

    /** Returns the support's name. */
    public String name() {
        return tower.name();
    }

    /** Returns {@code 2 (V left - V right)} [force]. */
    public double topCompression() {
        return tower.topCompression();
    }

    /** Returns the top's compression plus the tower's weight [force]. */
    public double baseCompression() {
        return tower.baseCompression();
    }

    /** Returns the height to build: the finished one over {@code 1 - C/EA}, with C at mid-height [length] (eq. 4). */
    public double unstressedHeight() {
        return tower.unstressedHeight();
    }

    @Override
    public String toString() {
        return GirderTables.towers(List.of(tower)).toString();
    }
}
