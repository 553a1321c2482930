package dev.bridgecable.tools.internal.output;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.drawing.Markup;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.erection.SiteWork;
import dev.bridgecable.erection.StagedState;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.tools.internal.input.Resources;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sheet that goes to site: a row for each stage, with what to set and the levels to expect. Its type shrinks to fit a page. */
public final class SiteSheet {
    /** The height for rows on a page of A4 or Letter, over that of a line in type of one point. */
    private static final double POINT_LINES = 440;

    private static final int SETTINGS_A_LINE = 2;
    private static final int LEVELS_A_LINE = 2;

    private final Units units;

    public SiteSheet(Units units) {
        this.units = units;
    }

    public String page(String name, ErectionResult result) {
        StringBuilder rows = new StringBuilder();
        boolean hasTips =
                result.stages().stream().anyMatch(stage -> !stage.tips().isEmpty());
        int number = 0;
        int lines = 0;
        for (StagedState stage : result.stages()) {
            List<String> settings = stage.work().stream().map(this::setting).toList();
            List<String> others = others(stage.stage(), stage);
            List<String> levels = stage.tips().stream()
                    .map(tip -> place(tip.x()) + ": " + shown(tip.z(), LENGTH, 3))
                    .toList();
            rows.append("<tr><td>")
                    .append(++number)
                    .append("</td><td>")
                    .append(Markup.escape(stage.stage().name()))
                    .append("</td><td>");
            rows.append(others.isEmpty() ? "" : "<div>" + Markup.escape(String.join(" ", others)) + "</div>")
                    .append(cells(settings));
            rows.append(hasTips ? "</td><td>" + cells(levels) : "").append("</td></tr>\n");
            int work = (settings.size() + 1) / SETTINGS_A_LINE
                    + (String.join(" ", others).length() + 79) / 80;
            lines += Math.max(1, Math.max(work, (levels.size() + 1) / LEVELS_A_LINE));
        }
        String operations = result.operations().isPresent()
                ? "A plan of " + result.operations().getAsInt() + " operations. "
                : "";
        return head(Markup.escape(name), Math.max(5, Math.min(9, POINT_LINES / (lines + 4))))
                + "<p>" + operations
                + "Each setting is for both sides of the bridge. A rope has the force of one jack when the stage is"
                + " done, and its extension. A saddle has its offset toward +x, and the force of one cable's jack, with its plate's friction.</p>\n"
                + "<table><thead><tr><th></th><th>Stage</th><th>Work</th>"
                + (hasTips ? "<th style=\"width: 28%\">Tip at x: level of the axis</th>" : "")
                + "</tr></thead><tbody>\n" + rows + "</tbody></table>\n" + notes(result) + "</body>\n</html>\n";
    }

    private String setting(SiteWork work) {
        return work.action() + " " + work.member()
                + (work.setting().isEmpty() ? "" : ": ")
                + (work.force().isEmpty() ? "" : shown(work.force().getAsDouble(), FORCE, 0) + ", ")
                + (work.setting().isEmpty() ? "" : shown(work.setting().getAsDouble(), LENGTH, 3));
    }

    private List<String> others(Stage order, StagedState stage) {
        List<String> work = new ArrayList<>();
        list(
                work,
                "Girder",
                order.has(Stage.Whole.GIRDER)
                        ? Stream.of("all")
                        : order.all(Stage.GirderLength.class).stream()
                                .map(length -> place(length.from()) + " to " + place(length.to())));
        order.all(Stage.Props.class)
                .forEach(props -> list(
                        work,
                        "Props",
                        props.x().isEmpty()
                                ? Stream.of("none")
                                : props.x().stream().map(this::place)));
        list(
                work,
                "Hold",
                order.all(Stage.Hold.class).stream()
                        .map(hold -> hold.bearing()
                                + (hold.freedoms().isEmpty()
                                        ? " no more"
                                        : hold.freedoms().stream()
                                                .map(freedom -> freedom.name().toLowerCase(Locale.ROOT))
                                                .collect(Collectors.joining("+", " in ", "")))));
        order.all(Stage.Clamps.class)
                .forEach(clamps -> list(
                        work,
                        "Clamped to",
                        clamps.towers().isEmpty() ? Stream.of("no tower") : clamps.towers().stream()));
        list(work, "Ballast", order.all(Stage.Ballast.class).stream().map(ballast -> ballast.inPlace() ? "on" : "off"));
        list(
                work,
                "Landing",
                stage.landings().stream()
                        .map(landing -> "on " + landing.bearing() + ", dz " + shown(landing.dz(), LENGTH, 3) + ", then "
                                + shown(landing.force(), FORCE, 0)));
        list(
                work,
                "Misfit",
                stage.misfits().stream()
                        .map(joint -> "at " + place(joint.to()) + ", dx " + shown(joint.dx(), LENGTH, 3) + ", dz "
                                + shown(joint.dz(), LENGTH, 3) + ", pitch " + shown(joint.pitch(), ANGLE, 3) + ", then "
                                + shown(joint.force(), FORCE, 0) + " and " + shown(joint.moment(), MOMENT, 0)));
        return work;
    }

    private static String notes(ErectionResult result) {
        boolean held = result.stages().stream()
                .flatMap(stage -> stage.stage().all(Stage.Hold.class).stream())
                .anyMatch(hold -> !hold.freedoms().isEmpty());
        int warnings = result.warnings().size();
        return "<p>"
                + (held ? "What is held is tied to the ground. " : "")
                + "There is no creep or shrinkage. Temperatures are the design's, unless a stage gives others. "
                + (warnings == 0
                        ? ""
                        : "<b>The stages have " + warnings + (warnings == 1 ? " warning" : " warnings")
                                + ": see the report.</b> ")
                + "By " + Resources.product() + ".</p>\n";
    }

    private static void list(List<String> work, String heading, Stream<String> items) {
        String all = items.collect(Collectors.joining(", "));
        if (!all.isEmpty()) {
            work.add(heading + ": " + all + ".");
        }
    }

    private static String cells(List<String> items) {
        return items.stream()
                .map(item -> "<span>" + Markup.escape(item) + "</span>")
                .collect(Collectors.joining());
    }

    private String place(double x) {
        return Numbers.significant(units.shown(x, LENGTH), 8);
    }

    private String shown(double value, Dimension dimension, int decimals) {
        return BigDecimal.valueOf(units.shown(value, dimension))
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                + " " + units.symbol(dimension);
    }

    private static String head(String title, double points) {
        return String.format(Locale.ROOT, """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>%1$s: site sheet</title>
            <style>
            @page { margin: 10mm }
            body { font: 11pt/1.2 system-ui, sans-serif; margin: 1em auto; max-width: 70em }
            @media print { body { font-size: %2$.1fpt; margin: 0; max-width: none } }
            h1 { font-size: 1.4em; margin: 0 }
            p { margin: .4em 0 }
            table { border-collapse: collapse; width: 100%%; font-variant-numeric: tabular-nums }
            th, td { border-top: .5pt solid #888; padding: .1em .4em; text-align: left; vertical-align: top }
            tr { break-inside: avoid }
            span { display: inline-block; width: 50%% }
            </style>
            </head>
            <body>
            <h1>%1$s: site sheet</h1>
            """, title, points);
    }
}
