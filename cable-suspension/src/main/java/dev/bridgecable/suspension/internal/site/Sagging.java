package dev.bridgecable.suspension.internal.site;

import dev.bridgecable.internal.span.HangerLayout;
import dev.bridgecable.internal.span.SetOutRequest;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import java.util.ArrayList;
import java.util.List;

/**
 * One span of the free cable, set out alone.
 *
 * @param downwardTurn the angle through which the cable turns from fixed point to fixed point
 */
public record Sagging(
        HungSpan free, List<HungCable> atTemperatures, HeldSpan.Rates rates, double downwardTurn, List<Mark> marks) {
    /** Sets out every span, at each change from the design temperature. */
    public static List<Sagging> of(Design design, HungCable free, double freeWarming, List<Double> warmings) {
        List<Sagging> spans = new ArrayList<>();
        for (HungSpan span : design.shapes(free)) {
            int index = spans.size();
            HeldSpan held = new HeldSpan(free, index, freeWarming, free.seats);
            double turn = (index == 0 ? span.pose.angleStart() : free.seats[index].fixedAngle())
                    - (index == free.poses.length - 1 ? span.pose.angleEnd() : free.seats[index + 1].fixedAngle());
            spans.add(new Sagging(
                    span,
                    warmings.stream().map(held::at).toList(),
                    held.rates(),
                    turn,
                    Mark.along(free.alone(index), span.hangerLengths)));
            requireRoomForFittings(span);
        }
        return spans;
    }

    /** Returns the marks at one of the temperatures. */
    public List<Mark> marksAt(int temperature) {
        return Mark.along(atTemperatures.get(temperature), free.hangerLengths);
    }

    private static void requireRoomForFittings(HungSpan span) {
        HangerLayout hangers = span.cable.span.hangers();
        for (int i = 0; i < hangers.sections.size(); i++) {
            SetOutRequest.pinToPin(span.hangerLengths[i], hangers.fittings[i], hangers.place(i));
        }
    }
}
