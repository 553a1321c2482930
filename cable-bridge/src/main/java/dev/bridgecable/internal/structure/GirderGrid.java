package dev.bridgecable.internal.structure;

import java.util.Arrays;

/** The chainages of the ends of a girder's beams, and where a load falls among them. Places count from 0 at the left end. */
public final class GirderGrid {
    /** Takes the part of a load that falls on a place, or between two shares of the beam that starts there. */
    public interface Target {
        void onPlace(int place);

        /** The length is the part's along x, or 1 for a point. */
        void onBeam(int beam, double from, double to, double length);
    }

    /** A section, at a share of a beam. */
    public record Cut(int beam, double share) {}

    private final double[] x;
    private final double tolerance;

    GirderGrid(double[] x) {
        this.x = x;
        tolerance = 1e-9 * (x[x.length - 1] - x[0]) + 4 * Math.ulp(x[0]);
    }

    public int beams() {
        return x.length - 1;
    }

    public double x(int place) {
        return x[place];
    }

    public boolean covers(double at) {
        return at >= x[0] - tolerance && at <= x[beams()] + tolerance;
    }

    /** Returns the place at an x, or -1. */
    public int placeAt(double at) {
        int beam = beamAt(at);
        return Math.abs(at - x[beam]) <= tolerance ? beam : Math.abs(at - x[beam + 1]) <= tolerance ? beam + 1 : -1;
    }

    /** Returns the exact x of the place at an x, or that x if there is none. */
    public double snapped(double at) {
        int place = placeAt(at);
        return place < 0 ? at : x[place];
    }

    /** Returns an x that is only just clear of a place's, on the side of a sign. */
    public double beside(double at, double side) {
        return at + Math.copySign(2 * tolerance, side);
    }

    /** Returns the beam that starts at or before an x. */
    public int beamAt(double at) {
        int found = Arrays.binarySearch(x, 1, beams(), at);
        return found >= 0 ? found : -found - 2;
    }

    /** Returns the section at an x. At a place it is in the beam on the left or the right, where there is one. */
    public Cut cut(double at, boolean left) {
        int place = placeAt(at);
        int beam = place > 0 && left ? place - 1 : beamAt(snapped(at));
        return new Cut(beam, share(beam, snapped(at)));
    }

    public void point(double at, Target target) {
        int place = placeAt(at);
        if (place >= 0) {
            target.onPlace(place);
        } else {
            int beam = beamAt(at);
            target.onBeam(beam, share(beam, at), share(beam, at), 1);
        }
    }

    public void patch(double from, double to, Target target) {
        for (int beam = beamAt(from); beam < beams() && x[beam] < to; beam++) {
            double left = Math.max(from, x[beam]);
            double right = Math.min(to, x[beam + 1]);
            if (right - left > 0) {
                target.onBeam(beam, share(beam, left), share(beam, right), right - left);
            }
        }
    }

    private double share(int beam, double at) {
        return (at - x[beam]) / (x[beam + 1] - x[beam]);
    }

    /** Returns the place that is nearest to an x. */
    int nearest(double at) {
        int beam = beamAt(at);
        return at - x[beam] <= x[beam + 1] - at ? beam : beam + 1;
    }
}
