package dev.bridgecable.suspension.internal.site;

import dev.bridgecable.internal.span.Piece;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.setting.SpanCable;
import java.util.ArrayList;
import java.util.List;

/**
 * Where one clamp goes on a bare span.
 *
 * @param alongCable the stressed length of the centreline from the left fixed point
 */
public record Mark(HungSpan bare, int index, double slope, double alongCable, double unstressedDistance) {
    static List<Mark> along(HungSpan bare) {
        SpanCable cable = bare.cable;
        double[] starts = bare.verticalStarts();
        double[] slopes = bare.clampAngles();
        double stressed = bare.pose.arcStart() * (1 + bare.pose.tensionStart() * cable.compliance);
        double unstressed = 0;
        Piece piece = new Piece();
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < slopes.length; i++) {
            double length = cable.freeLength(i, bare.pose);
            piece.hang(bare.pose.horizontal(), starts[i], length, cable.compliance, cable.weight);
            stressed += length + piece.tensionIntegral() * cable.compliance;
            unstressed += cable.lengths[i];
            marks.add(new Mark(bare, i, slopes[i], stressed, unstressed));
        }
        return marks;
    }
}
