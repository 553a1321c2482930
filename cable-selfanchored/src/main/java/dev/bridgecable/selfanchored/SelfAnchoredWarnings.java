package dev.bridgecable.selfanchored;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.model.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What is doubtful about a bridge that still solved. */
final class SelfAnchoredWarnings {
    private SelfAnchoredWarnings() {}

    static List<Diagnostic> of(BridgeLayout layout, SelfAnchoredState state) {
        List<Diagnostic> warnings = new ArrayList<>();
        layout.gradeLine.overlap().ifPresent(warnings::add);
        layout.spans.forEach(span -> cable(warnings, span, state.spans().get(span.index)));
        for (int i = 0; i < layout.supports.size(); i++) {
            Place place = Place.support(i, layout.supports.get(i).name());
            double reaction = state.girder().bearings().get(i).reaction();
            if (reaction < 0) {
                warnings.add(Problem.of(
                                "the bearing has an uplift of {}. Tie the girder down there, or add ballast.",
                                Amount.force(-reaction))
                        .about("reaction", reaction)
                        .at(place));
            }
            double top =
                    i > 0 && i < layout.spans.size() ? state.towers().get(i - 1).topCompression() : 0;
            if (top < 0) {
                warnings.add(Problem.of(
                                "the cables lift off the tower with {}. Raise it, or hold them down in their saddles.",
                                Amount.force(-top))
                        .about("top_compression", top)
                        .at(place));
            }
        }
        return List.copyOf(warnings);
    }

    private static void cable(List<Diagnostic> warnings, SpanLayout model, SpatialSpan span) {
        double tension = span.segments().stream()
                .mapToDouble(SpatialSegment::maxTension)
                .max()
                .orElseThrow();
        CableWarnings.tension(warnings, () -> Place.span(model.index), model.cable, tension);
        List<SpatialHanger> hangers = span.hangers();
        IntStream.range(0, hangers.size())
                .reduce((a, b) -> hangers.get(b).topTension() > hangers.get(a).topTension() ? b : a)
                .ifPresent(worst -> CableWarnings.tension(
                        warnings,
                        () -> Place.hanger(model.index, worst),
                        model.hangerSection(),
                        hangers.get(worst).topTension()));
        if (model.target != null) {
            CableWarnings.deepSag(warnings, model.index, model.target.depth(), model.length);
        }
        CableWarnings.nearSlack(
                warnings,
                model.index,
                hangers.stream().mapToDouble(SpatialHanger::force).toArray());
    }
}
