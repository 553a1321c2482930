package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.structure.Axles;
import dev.bridgecable.structure.Carriageway;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Traffic;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the {@code loads} of one entry of {@code traffic}, for any kind of bridge. */
final class TrafficReader {
    /** A {@code type}, with the keys that it takes beside {@code type} and {@code factor}, and any Chinese name. */
    private record Form(MovingLoad.Type type, Function<Entry, MovingLoad> reader, List<String> keys, String chinese) {
        Form(MovingLoad.Type type, Function<Entry, MovingLoad> reader, List<String> keys) {
            this(type, reader, keys, type.word());
        }
    }

    private static final List<String> QI = List.of("lanes", "reduction", "impact");
    private static final List<String> HIGHWAY = List.of("edition", "lanes", "reduction", "impact");
    private static final List<Form> FORMS = List.of(
            new Form(MovingLoad.Type.LANE, TrafficReader::lane, List.of("load", "force", "impact")),
            new Form(MovingLoad.Type.TRAIN, TrafficReader::train, List.of("vehicle", "gap", "heavy", "impact")),
            new Form(MovingLoad.Type.CROWD, TrafficReader::crowd, List.of("width", "footbridge"), "人群"),
            new Form(MovingLoad.Type.HIGHWAY_I, entry -> MovingLoad.highwayI(edition(entry)), HIGHWAY, "公路-I级"),
            new Form(MovingLoad.Type.HIGHWAY_II, entry -> MovingLoad.highwayII(edition(entry)), HIGHWAY, "公路-II级"),
            new Form(MovingLoad.Type.QI_20, entry -> MovingLoad.qi20(), QI, "汽-20"),
            new Form(MovingLoad.Type.QI_CHAO_20, entry -> MovingLoad.qiChao20(), QI, "汽-超20"),
            new Form(MovingLoad.Type.GUA_120, entry -> MovingLoad.gua120(), List.of("impact"), "挂-120"),
            new Form(MovingLoad.Type.LM1, entry -> MovingLoad.lm1(width(entry)), List.of("width")),
            new Form(MovingLoad.Type.HL_93, TrafficReader::hl93, List.of("edition", "lanes", "reduction")));

    private TrafficReader() {}

    /** Reads the entry of a number, from 1. */
    static Traffic traffic(Entry traffic, int number) {
        Carriageway[] roads = traffic.list("carriageways").stream()
                .map(road -> road.guard(() -> new Carriageway(road.number("from"), road.number("to"))))
                .toArray(Carriageway[]::new);
        List<MovingLoad> loads = traffic.get("loads").list().stream()
                .map(entry -> load(entry, roads))
                .toList();
        if (roads.length > 0 && loads.stream().noneMatch(load -> load.takesCarriageways())) {
            throw traffic.get("carriageways")
                    .refuse("none of these loads is divided into lanes: lm1, hl-93, highway- and qi- are. Give the"
                            + " others a y.");
        }
        traffic.text("action", "");
        return new Traffic(traffic.text("name", "traffic " + number), traffic.number("y", 0), loads);
    }

    private static MovingLoad load(Entry entry, Carriageway[] roads) {
        Form form = form(entry.get("type"));
        entry.only(
                "a load of type " + form.type.word(),
                Stream.concat(Stream.of("type", "factor"), form.keys.stream()).toArray(String[]::new));
        return entry.guard(() -> {
            if (form.type == MovingLoad.Type.LM1 && !entry.has("width") && roads.length == 0) {
                throw entry.refuse("this load needs its width, or carriageways beside loads.");
            }
            MovingLoad load = form.type == MovingLoad.Type.LM1 && !entry.has("width")
                    ? MovingLoad.lm1(roads)
                    : form.reader.apply(entry);
            load = roads.length > 0 && load.takesCarriageways() ? load.withCarriageways(roads) : load;
            load = entry.applied(load, "impact", MovingLoad::withImpact);
            load = entry.has("lanes") ? load.withLanes(entry.get("lanes").integer()) : load;
            load = entry.applied(load, "reduction", MovingLoad::withReduction);
            return entry.applied(load, "factor", MovingLoad::withFactor);
        });
    }

    private static Form form(Entry type) {
        String name = bare(type.text());
        for (Form form : FORMS) {
            if (name.equals(bare(form.type.word())) || name.equals(bare(form.chinese))) {
                return form;
            }
        }
        String known = Stream.concat(
                        FORMS.stream().map(form -> form.type.word()),
                        FORMS.stream().map(Form::chinese))
                .distinct()
                .collect(Collectors.joining(", "));
        throw type.refuse("type cannot be " + Refusal.quote(type.text()) + ". Use one of: " + known + ".");
    }

    /** Drops what writers vary: 汽车—20级 is 汽-20, 公路－Ⅰ级 and 公路一级 are 公路-I级, and HL93 is hl-93. */
    private static String bare(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\p{Pd}−\\s_车级]|荷载", "")
                .replaceAll("^公路[1一]$", "公路i")
                .replaceAll("^公路[2二]$", "公路ii");
    }

    private static double width(Entry entry) {
        return entry.number("width");
    }

    private static int edition(Entry entry) {
        return entry.find("edition")
                .orElseThrow(() -> entry.refuse("this load needs its edition of JTG D60: 2004 or 2015."))
                .integer();
    }

    private static MovingLoad crowd(Entry entry) {
        return entry.isSet("footbridge") ? MovingLoad.footbridgeCrowd(width(entry)) : MovingLoad.crowd(width(entry));
    }

    private static MovingLoad hl93(Entry entry) {
        boolean us = entry.has("edition")
                && entry.get("edition")
                        .choice(List.of("si", "us"), word -> word)
                        .equals("us");
        return us ? MovingLoad.hl93Us() : MovingLoad.hl93();
    }

    private static MovingLoad lane(Entry entry) {
        return MovingLoad.lane(entry.number("load"), entry.number("force", 0));
    }

    private static MovingLoad train(Entry entry) {
        Axles vehicle = vehicle(entry.get("vehicle"));
        if (!entry.has("gap")) {
            if (entry.has("heavy")) {
                throw entry.get("heavy").refuse("a train without gap is one vehicle alone. Give gap, or remove heavy.");
            }
            return MovingLoad.train(vehicle);
        }
        double gap = entry.number("gap");
        if (!entry.has("heavy")) {
            return MovingLoad.train(vehicle, gap);
        }
        Entry heavy = entry.get("heavy");
        return MovingLoad.train(vehicle, gap, vehicle(heavy), heavy.number("gap_ahead"), heavy.number("gap_behind"));
    }

    static Axles vehicle(Entry entry) {
        double[] spacing = entry.has("spacing") ? entry.get("spacing").numbers() : new double[0];
        return entry.guard(() -> Axles.of(entry.get("axles").numbers(), spacing));
    }
}
