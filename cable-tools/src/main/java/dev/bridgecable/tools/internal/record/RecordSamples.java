package dev.bridgecable.tools.internal.record;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.stayed.Spectrum;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.List;
import java.util.Optional;

/** Takes one sensor's channel from a record's rows into a spectrum. */
final class RecordSamples {
    private final RecordLayout layout;
    private final RecordSensors sensors;
    private final int channel;

    /** The complaint if the word for the channel, which names no column, turns out to name no sensor either. */
    private final Optional<String> unnamed;

    private RecordTime time;
    private Spectrum.Builder spectrum = Spectrum.builder();
    private long rows;
    private int lastLine;
    private long blankLines;

    /** How many runs of blank lines there are. */
    private long breaks;

    RecordSamples(RecordLayout all, RecordOptions options) {
        List<Integer> names = RecordSensors.columns(all);
        layout = all.ofOneSensor(cells -> RecordSensors.names(names, cells));
        List<Integer> times = RecordTime.columns(layout);
        RecordChannel channels = new RecordChannel(
                layout,
                layout.columns(
                        i -> layout.isNumber(i) && !times.contains(i) && !(names.contains(i) && all.distinct(i) > 1)));
        String wanted = options.channel();
        Optional<Integer> column =
                wanted.isEmpty() ? channels.only() : channels.named(wanted).filter(i -> !names.contains(i));
        // The word may be a sensor's name, alone or before a column's.
        String sensor = channels.only().isPresent() ? wanted : "";
        boolean needsSensor = column.isEmpty() && !names.isEmpty() && !wanted.isEmpty();
        if (needsSensor) {
            int space = wanted.lastIndexOf(' ');
            Optional<Integer> last = space < 0 ? Optional.empty() : channels.named(wanted.substring(space + 1));
            sensor = last.isPresent() ? wanted.substring(0, space) : wanted;
            column = last.or(channels::only);
        }
        channel = column.orElseThrow(() -> Refusal.at(layout.file, channels.complaint(wanted)));
        unnamed = needsSensor ? Optional.of(channels.complaint(wanted)) : Optional.empty();
        sensors = new RecordSensors(names, sensor, options.cable());
        time = RecordTime.of(layout, times);
    }

    void add(int line, List<String> cells) {
        if (rows > 0 && line > lastLine + 1) {
            blankLines += line - lastLine - 1;
            breaks++;
        }
        lastLine = line;
        if (RecordCells.isRemark(cells.get(0))) {
            return;
        }
        if (cells.size() > layout.width && !Double.isNaN(layout.number(cells.get(cells.size() - 1)))) {
            throw Diagnostic.of("it has {} cells, where the other lines have {}.", cells.size(), layout.width)
                    .invalid();
        }
        RecordSensors.Row row = sensors.add(cells);
        if (row == RecordSensors.Row.OTHER) {
            return;
        }
        if (row == RecordSensors.Row.BETTER) {
            spectrum = Spectrum.builder();
            time = time.afresh();
        }
        rows++;
        String cell = RecordCells.at(cells, channel);
        double value = layout.number(cell);
        double seconds = time.next(cells);
        if (Double.isFinite(value) || !RecordCells.isLost(cell)) {
            spectrum.add(seconds, RecordCells.required(value, cell, "a number"));
        }
    }

    Spectrum finish() {
        sensors.complaint()
                .or(() -> unnamed.filter(complaint -> !sensors.tookTheChannel()))
                .ifPresent(complaint -> {
                    throw Refusal.at(layout.file, complaint);
                });
        // One sample in 200 is 1% of the tension. A blank after every row is only a doubled line end.
        if (time.countsRows() && breaks > 2 && blankLines > rows / 200 && breaks < 0.9 * rows) {
            throw Refusal.at(
                    layout.file,
                    "it has " + blankLines + " blank lines among its samples, and no time to tell if they are lost"
                            + " samples. Write NaN in those that are, and delete the others.");
        }
        return (Double.isNaN(layout.sampleRate) ? spectrum : spectrum.sampleRate(layout.sampleRate)).build();
    }
}
