package dev.bridgecable.tools.internal.stays;

import static dev.bridgecable.tools.internal.stays.SurveyColumns.RECORD;
import static dev.bridgecable.tools.internal.stays.SurveyColumns.SAMPLE_RATE;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.stayed.MeasuredTension;
import dev.bridgecable.stayed.Spectrum;
import dev.bridgecable.stayed.SurveyedCable;
import dev.bridgecable.stayed.TensionSurvey;
import dev.bridgecable.tools.internal.input.InputFolder;
import dev.bridgecable.tools.internal.input.Messages;
import dev.bridgecable.tools.internal.output.Chapter;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.record.RecordFile;
import dev.bridgecable.tools.internal.record.RecordOptions;
import dev.bridgecable.tools.internal.table.InputTable;
import dev.bridgecable.tools.internal.table.TableFile;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The job of {@code cable survey}: the sheet is read, and then its cables are solved on all cores. */
public final class Survey {
    /** One cable's result with its warnings, or the one reason why it has none. */
    private record Item(
            SurveyRows rows, @Nullable MeasuredTension result, List<Diagnostic> messages, boolean badInput) {}

    private final InputFolder records;

    /** The messages of the rows that could not be read. */
    private final List<Diagnostic> badRows = new ArrayList<>();

    private Survey(InputFolder records) {
        this.records = records;
    }

    public static Outcome solve(TableFile file, InputFolder records, BiConsumer<Integer, Integer> progress) {
        InputTable table = file.table("cable", SurveyColumns.ALL);
        SurveyRows.checkHeadings(table);
        Survey job = new Survey(records);
        List<Item> items = job.solve(job.read(table), progress);
        job.refuseAny(items);
        TensionSurvey survey = TensionSurvey.of(
                items.stream().flatMap(item -> Stream.ofNullable(item.result)).toList());
        // Each cable's doubts decide whether its tension can be signed, so none is left out.
        List<Diagnostic> warnings = items.stream()
                .flatMap(item -> item.messages.stream().map(item.rows::locate))
                .toList();
        return Outcome.of(
                "survey",
                file.title(),
                Chapter.of(
                        survey,
                        Stream.concat(survey.tables().stream(), Stream.of(table.inputs(true)))
                                .toList()),
                warnings);
    }

    /** Bad rows wait for the other cables to be solved, so that one run names every fault. */
    private Map<String, SurveyRows> read(InputTable table) {
        SurveySheet sheet = new SurveySheet(table);
        try {
            table.forEachRow(sheet::add, (done, all) -> {});
            sheet.close();
        } catch (InvalidInputException e) {
            badRows.add(e.diagnostic());
        }
        return sheet.named();
    }

    private List<Item> solve(Map<String, SurveyRows> cables, BiConsumer<Integer, Integer> progress) {
        AtomicInteger done = new AtomicInteger();
        return List.copyOf(cables.entrySet()).parallelStream()
                .filter(cable -> cable.getValue().isRead)
                .map(cable -> {
                    Item item = solve(cable.getKey(), cable.getValue());
                    progress.accept(done.incrementAndGet(), cables.size());
                    return item;
                })
                .toList();
    }

    private Item solve(String name, SurveyRows rows) {
        try {
            SurveyedCable.Builder cable = rows.cable().name(name);
            if (rows.has(RECORD)) {
                cable.spectrum(spectrum(rows));
            }
            MeasuredTension result = cable.build().solve();
            return new Item(
                    rows,
                    result,
                    Stream.<Diagnostic>concat(rows.doubts(result).stream(), result.warnings().stream())
                            .toList(),
                    false);
        } catch (InvalidInputException e) {
            return new Item(rows, null, List.of(e.diagnostic()), true);
        } catch (NoSolutionException e) {
            return new Item(rows, null, List.of(e.diagnostic()), false);
        }
    }

    private Spectrum spectrum(SurveyRows rows) {
        double rate = rows.has(SAMPLE_RATE) ? rows.get(SAMPLE_RATE) : Double.NaN;
        try {
            return RecordFile.read(
                    records.open(rows.text(RECORD)),
                    new RecordOptions(rate, rows.text(SurveyColumns.CHANNEL), rows.name()));
        } catch (InvalidInputException | UncheckedIOException e) {
            throw Diagnostic.of("{}", String.valueOf(e.getMessage()))
                    .about("record")
                    .invalid();
        }
    }

    private void refuseAny(List<Item> items) {
        Messages faults = new Messages("bad cables");
        List<Item> bad = items.stream().filter(item -> item.result == null).toList();
        bad.forEach(item -> faults.addLocated(() -> item.rows.locate(item.messages.get(0))));
        if (!bad.isEmpty() || !badRows.isEmpty()) {
            Diagnostic all = Diagnostic.lines(
                    Stream.concat(badRows.stream(), faults.all().stream()).toList());
            throw !badRows.isEmpty() || bad.stream().anyMatch(Item::badInput) ? all.invalid() : all.noSolution();
        }
    }
}
