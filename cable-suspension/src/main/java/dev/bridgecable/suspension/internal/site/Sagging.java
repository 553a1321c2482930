package dev.bridgecable.suspension.internal.site;

import dev.bridgecable.erection.ClampMark;
import dev.bridgecable.erection.CutRope;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.erection.SetOutSheet;
import dev.bridgecable.erection.SpanSetOut;
import dev.bridgecable.internal.Piece;
import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Point;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.layout.Support;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.setting.NodeShares;
import dev.bridgecable.suspension.internal.setting.SpanCable;
import dev.bridgecable.suspension.internal.setting.SpanPose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** Sets out the spans of the free cable, each alone. */
public final class Sagging {
    private Sagging() {}

    public static SetOutSheet of(Design design, HungCable free, double freeWarming, SetOut request) {
        List<SpanSetOut> spans = new ArrayList<>();
        for (HungSpan span : design.shapes(free)) {
            int index = spans.size();
            HungSpan finished = design.spans().get(index);
            HeldSpan held = new HeldSpan(free, index, freeWarming, free.seats);
            HeldSpan.Rates rates = held.rates();
            double turn = (index == 0 ? span.pose.angleStart() : free.seats[index].fixedAngle())
                    - (index == free.poses.length - 1 ? span.pose.angleEnd() : free.seats[index + 1].fixedAngle());
            HangerLayout hangers = span.cable.span.hangers();
            spans.add(new SpanSetOut(
                    request.temperatureChanges().stream()
                            .map(warming -> sagged(held.at(warming), finished))
                            .toList(),
                    rates.perDegree(),
                    rates.perSpan(),
                    rates.perHeight(),
                    rates.perLength(),
                    // Moving both saddles together moves the whole curve past mid-span.
                    -span.cable.middle(span.pose).slope() * span.pose.plan(0) / span.pose.horizontal()
                            - rates.perSpan(),
                    Arrays.stream(span.cable.lengths).sum(),
                    turn,
                    marks(free.alone(index), finished),
                    IntStream.range(0, hangers.sections.size())
                            .mapToObj(i -> CutRope.of(
                                    hangers.name(i),
                                    hangers.place(i),
                                    span.cable.span.left().x() + hangers.x[i],
                                    hangers.sections.get(i),
                                    span.hangerLengths[i],
                                    hangers.fittings[i],
                                    request))
                            .toList()));
        }
        return new SetOutSheet(
                request, design.layout().supports().stream().map(Support::name).toList(), List.copyOf(spans));
    }

    private static SpanSetOut.Sagged sagged(HungCable alone, HungSpan finished) {
        SpanPose pose = alone.poses[0];
        return new SpanSetOut.Sagged(
                alone.midSpanZ(0),
                alone.setting.cables[0].middle(pose).slope(),
                pose.horizontal(),
                pose.tensionStart(),
                pose.tensionEnd(),
                () -> marks(alone, finished));
    }

    /** Returns the marks of a span that hangs alone. */
    static List<ClampMark> marks(HungCable alone, HungSpan finished) {
        HungSpan bare = HungSpan.of(alone, 0, finished.hangerLengths, NodeShares.BARE);
        SpanCable cable = bare.cable;
        LaidSpan span = cable.span;
        double fixedAngle = span.index() == 0 ? bare.pose.angleStart() : alone.seats[0].fixedAngle();
        double[] starts = bare.verticalStarts();
        double stressed = bare.pose.arcStart() * (1 + bare.pose.tensionStart() * cable.compliance);
        double unstressed = 0;
        Piece piece = new Piece();
        List<ClampMark> marks = new ArrayList<>();
        for (int i = 0; i < bare.nodeX.length; i++) {
            double length = cable.freeLength(i, bare.pose);
            piece.hang(bare.pose.plan(i), starts[i], length, cable.compliance, cable.weight);
            stressed += length + piece.tensionIntegral() * cable.compliance;
            unstressed += cable.lengths[i];
            double slope = FastMath.asin(bare.along(i).z());
            Point at = bare.node(i);
            marks.add(new ClampMark(
                    span.hangers().name(i),
                    at.x(),
                    at.z(),
                    slope,
                    bare.nodeX[i],
                    span.run() - bare.nodeX[i],
                    stressed,
                    ClampMark.alongTop(span.section(), stressed, fixedAngle - slope),
                    unstressed,
                    Numbers.when(span.spatial(), finished.node(i).y() - at.y())));
        }
        return List.copyOf(marks);
    }
}
