package dev.bridgecable.suspension.internal.site;

import dev.bridgecable.internal.Piece;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.setting.NodeShares;
import dev.bridgecable.suspension.internal.setting.SpanCable;
import java.util.ArrayList;
import java.util.List;

/**
 * Where one clamp goes on a bare span.
 *
 * @param alongCable the stressed length of the centreline from the left fixed point
 * @param turn the angle through which the cable has turned downward since that point
 */
public record Mark(HungSpan bare, int index, double slope, double alongCable, double unstressedDistance, double turn) {
    /** Returns the marks of a span that hangs alone. */
    static List<Mark> along(HungCable alone, double[] hangerLengths) {
        HungSpan bare = HungSpan.of(alone, 0, hangerLengths, NodeShares.BARE);
        double fixedAngle = bare.cable.span.index() == 0 ? bare.pose.angleStart() : alone.seats[0].fixedAngle();
        SpanCable cable = bare.cable;
        double[] starts = bare.verticalStarts();

        double stressed = bare.pose.arcStart() * (1 + bare.pose.tensionStart() * cable.compliance);
        double unstressed = 0;
        Piece piece = new Piece();
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < bare.nodeX.length; i++) {
            double length = cable.freeLength(i, bare.pose);
            piece.hang(bare.pose.horizontal(), starts[i], length, cable.compliance, cable.weight);
            stressed += length + piece.tensionIntegral() * cable.compliance;
            unstressed += cable.lengths[i];
            double slope = bare.clampAngle(i);
            marks.add(new Mark(bare, i, slope, stressed, unstressed, fixedAngle - slope));
        }
        return marks;
    }
}
