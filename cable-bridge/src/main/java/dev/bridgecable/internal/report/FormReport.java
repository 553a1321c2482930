package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.deadload.Reaction;
import dev.bridgecable.deadload.SolvedBalance;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.internal.cables.CableReport;
import dev.bridgecable.internal.cables.FoundForm;
import dev.bridgecable.internal.cables.HungCables;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.FrameState;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.model.Review;
import dev.bridgecable.parts.Safety;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values, tables, key figures and checks of a finished bridge of any kind, part by part. */
public record FormReport(FoundForm form) {
    public String description() {
        return reports().map(CableReport::description).collect(Collectors.joining("\n"))
                + (hasGirder()
                        ? "\nCable values are for one cable, on the +y side; girder and tower values are for the whole bridge."
                                + notes()
                        : "");
    }

    private String notes() {
        Frame frame = form.state().frame();
        return (frame.girder().alignment().isStraight()
                        ? ""
                        : " The girder curves in plan, so every x is a chainage, and no camber is given.")
                + (frame.towers().stream()
                                .anyMatch(tower -> !tower.tower().crossBeams().isEmpty())
                        ? " A pair of bearings loads its cross-beam at the middle, which overstates that beam's moment."
                        : "");
    }

    /** Returns the keys of {@code finished}. */
    public Data data() {
        FrameState state = form.state();
        Data data = reports()
                .map(CableReport::data)
                .reduce(
                        form.spans().isEmpty() ? Data.NONE : Data.NONE.with("spans", form.spans(), Data::of),
                        Data::and);
        data = hasGirder() ? data.with("girder", Data.of(state.girder())) : data;
        data = hasGirder() || !state.towers().isEmpty() ? data.with("towers", state.towers(), Data::of) : data;
        data = state.piers().isEmpty() ? data : data.with("piers", state.piers(), Data::of);
        return (hasGirder() ? data.with("balance", Data.of(state.balance())) : data)
                .with("closure", Data.of(form.closure()));
    }

    public List<Table> tables() {
        List<SolvedTower> towers = Stream.concat(form.state().towers().stream(), form.state().piers().stream())
                .toList();
        return Tables.summariesFirst(
                SpanReport.finished(form.spans()),
                reports().flatMap(report -> report.tables().stream()).toList(),
                hasGirder() ? girder() : List.of(),
                towers(towers),
                hasGirder() ? limits(form.state().balance().binding()) : List.of(),
                form.coupling().stream()
                        .map(history -> Tables.history("coupling", "Held force in each pass", history, FORCE))
                        .toList());
    }

    private List<Table> girder() {
        SolvedGirder girder = form.state().girder();
        GirderLayout layout = form.state().frame().girder();
        SolvedBalance balance = form.state().balance();
        return List.of(
                Tables.of("girder", "Girder", List.of(girder), SolvedGirder.class)
                        .columns(row -> balance, Keys.of(SolvedBalance.class))
                        .build(),
                Tables.of("bearings", "Bearings, upward and toward +x on the girder", girder.bearings())
                        .columns(
                                layout.tree().isPlane()
                                        ? Keys.of(Reaction.class).without("lateral", "twist_moment", "plan_moment")
                                        : Keys.of(Reaction.class))
                        .build(),
                Tables.of(
                                "girder_nodes",
                                "Girder nodes, with sagging moments positive",
                                girder.nodes(),
                                SolvedGirder.Node.class)
                        .detail()
                        .build(),
                Tables.of(
                                "girder_stations",
                                "Girder stations, with sagging moments positive",
                                girder.stations(),
                                SolvedGirder.Node.class)
                        .detail()
                        .build(),
                Tables.indexed("girder_segments", "Girder segments", layout.segmentCount())
                        .detail()
                        .number("x_start", LENGTH, layout::x)
                        .number("x_end", LENGTH, i -> layout.x(i + 1))
                        .columns(girder.segments()::get, Keys.of(SolvedGirder.Segment.class))
                        .build());
    }

    private List<Table> towers(List<SolvedTower> towers) {
        Keys<SolvedTower> keys = Keys.of(SolvedTower.class);
        return List.of(
                Tables.of("towers", form.state().piers().isEmpty() ? "Towers" : "Towers and piers", towers)
                        .columns(form.state().frame().isSymmetric() ? keys.without("base_lateral_moment") : keys)
                        .build(),
                Tables.of(
                                "tower_legs",
                                "Towers' legs, each in its own axes",
                                Numbered.flatten(
                                        towers,
                                        tower -> tower.legs().size() > 1 ? tower.legs() : List.<SolvedTower.Leg>of()))
                        .detail()
                        .text("tower", row -> towers.get(row.group()).name())
                        .text("side", row -> row.index() == 0 ? "+y" : "-y")
                        .columns(Numbered::item, Keys.of(SolvedTower.Leg.class))
                        .build(),
                Tables.of(
                                "cross_beams",
                                "Cross-beams, at their middles",
                                Numbered.flatten(towers, SolvedTower::crossBeams))
                        .detail()
                        .text("tower", row -> towers.get(row.group()).name())
                        .columns(Numbered::item, Keys.of(SolvedTower.CrossBeam.class))
                        .build());
    }

    private static List<Table> limits(List<SolvedBalance.Limit> binding) {
        Map<String, List<SolvedBalance.Limit>> byKey = binding.stream()
                .collect(Collectors.groupingBy(SolvedBalance.Limit::key, TreeMap::new, Collectors.toList()));
        return List.of(
                Tables.of("balance", "Limits that bind", List.copyOf(byKey.values()))
                        .text("key", limits -> limits.get(0).key())
                        .count("count", List::size)
                        .text("first", limits -> limits.get(0).member())
                        .text("last", limits -> limits.get(limits.size() - 1).member())
                        .build(),
                Tables.of("binding_limits", "Each limit that binds", binding, SolvedBalance.Limit.class)
                        .detail()
                        .build());
    }

    public KeyFigure.Sheet figures() {
        KeyFigure.Sheet sheet = new KeyFigure.Sheet();
        if (!form.spans().isEmpty()) {
            SpanReport.addFigures(sheet, form.spans());
        }
        reports().forEach(report -> report.addFigures(sheet));
        boolean stayed = !form.state().frame().bentTowers().isEmpty();
        if (hasGirder()) {
            SolvedGirder girder = form.state().girder();
            sheet.largest(
                    "Largest girder moment",
                    MOMENT,
                    List.of(girder.maxMoment(), girder.minMoment()),
                    moment -> moment,
                    moment -> moment < 0 ? "hogging" : "sagging");
            if (stayed || form.isSelfAnchored()) {
                sheet.add("Largest girder compression", girder.maxCompression(), FORCE, "");
            }
        }
        List<SolvedTower> towers = form.state().towers();
        return sheet.greatest(
                        "Largest compression of a tower",
                        FORCE,
                        towers,
                        SolvedTower::baseCompression,
                        tower -> "base of " + tower.name())
                .largest(
                        "Largest moment on a tower's base",
                        MOMENT,
                        stayed ? towers : List.of(),
                        SolvedTower::baseMoment,
                        SolvedTower::name);
    }

    /** Returns what is doubtful. The main cable is judged in the worst of some states, of which the first is the finished one. */
    public Review review(List<SpanReport.Stated> states, Safety safety) {
        Review review = new Review();
        List<Mount> mounts = form.mounts();
        for (int i = 0; i < form.spans().size(); i++) {
            SpanReport.judge(
                    review,
                    states,
                    i,
                    mounts.get(i + 1).point().x() - mounts.get(i).point().x(),
                    safety);
        }
        reports().forEach(report -> report.judge(review));
        form.state().findChosen().ifPresent(chosen -> review.addAll(chosen.review()));
        return review;
    }

    private boolean hasGirder() {
        return form.state().findChosen().isPresent();
    }

    private Stream<CableReport> reports() {
        return form.cables().stream().map(HungCables::report);
    }
}
