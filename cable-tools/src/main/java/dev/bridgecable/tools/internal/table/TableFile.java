package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.tools.internal.input.Encodings;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one reader of tables, CSV or XLSX: it opens the file and finds the headings in it. */
public final class TableFile implements AutoCloseable {
    public static final int MEGABYTES = 512;

    private static final long MICROS_A_DAY = 86_400_000_000L;

    private final Source source;
    private final TableOptions options;
    private final Consumer<String> notes;
    private final Spool spool;
    private final Messages warnings = new Messages("warnings");

    /** Takes a listener for what is left out or assumed. */
    public TableFile(Source source, TableOptions options, Consumer<String> notes) {
        this.source = source;
        this.options = options;
        this.notes = notes;
        spool = new Spool(source);
    }

    /** Returns the file's name without its folder. */
    public String title() {
        Path name = source.path() == null ? null : source.path().getFileName();
        return name == null ? source.name() : name.toString();
    }

    /**
     * Passes the table to a reader while the file is open.
     *
     * @param noun what one row is, for messages
     * @param numbers the columns besides the name
     */
    public <T> T read(String noun, List<Column> numbers, Function<InputTable, T> reader) {
        List<Column> columns = Stream.concat(Stream.of(Column.NAME, Column.SERIAL), numbers.stream())
                .toList();
        List<Header> all = new ArrayList<>();
        Function<List<Header>, Header> choice = headers -> {
            all.addAll(headers);
            return best(headers, columns);
        };
        return open(columns, choice, header -> {
            Layout layout = new Layout(header, columns);
            all.stream().filter(other -> !other.equals(header)).forEach(other -> doubtSheet(other, layout));
            return reader.apply(table(header, layout, noun));
        });
    }

    /** Finds the headings of a text or of each sheet, and passes the chosen ones to a reader while the file is open. */
    <T> T open(List<Column> columns, Function<List<Header>, Header> choice, Function<Header, T> reader) {
        try {
            spool.fill();
            if (!Workbook.isWorkbook(spool, source.name())) {
                return reader.apply(inText(columns, choice));
            }
            try (Archive archive = Archive.open(spool.file(), source.name())) {
                return reader.apply(choice.apply(sheets(archive).stream()
                        .map(sheet -> Header.find(sheet, columns))
                        .filter(Objects::nonNull)
                        .toList()));
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    InputTable table(Header header, Layout layout, String noun) {
        return new InputTable(header, layout, noun, options.decimal(), notes, warnings);
    }

    void warn(String warning) {
        warnings.add(() -> warning);
    }

    /** Passes on the number and cells of each row of a workbook's first or chosen sheet. Returns false for a text. */
    public boolean scanSheet(BiConsumer<Integer, List<String>> reader) throws IOException {
        spool.fill();
        if (!Workbook.isWorkbook(spool, source.name())) {
            return false;
        }
        try (Archive archive = Archive.open(spool.file(), source.name())) {
            sheets(archive).stream()
                    .limit(1)
                    .forEach(sheet -> sheet.scan(line -> {
                        reader.accept(
                                line.number(),
                                line.cells().stream().map(TableFile::asText).toList());
                        return true;
                    }));
        }
        return true;
    }

    /** A date is stored in days, and is passed on as its time of day. */
    private static String asText(Cell cell) {
        if (!cell.hasValue()) {
            return cell.text();
        }
        if (!Cell.DATE.equals(cell.fault())) {
            return Double.toString(cell.number());
        }
        long micros = Math.floorMod(Math.round(cell.number() * MICROS_A_DAY), MICROS_A_DAY);
        return DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofNanoOfDay(1000 * micros));
    }

    public Source source() {
        return source;
    }

    public TableOptions options() {
        return options;
    }

    /** Returns what may have been misread. It belongs with the result's own warnings. */
    public List<String> warnings() {
        return warnings.lines();
    }

    /** Returns the input once more after {@link #read}, even if it came from a pipe. */
    public Source again() {
        try {
            return source.path() != null && Files.isRegularFile(source.path())
                    ? source
                    : new Source(source.name(), null, spool.open());
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    private Header inText(List<Column> columns, Function<List<Header>, Header> choice) throws IOException {
        if (options.sheet() != null) {
            throw Refusal.at(source.name(), "this is a text file, which has no sheets. Leave out --sheet.");
        }
        Charset charset = options.encoding() == null ? Encodings.detect(spool) : options.encoding();
        Header best = null;
        InvalidInputException fault = null;
        for (Grid grid : CsvGrid.readings(source, spool, charset)) {
            try {
                Header header = Header.find(grid, columns);
                best = header == null ? best : Header.better(best, header);
            } catch (InvalidInputException e) {
                fault = e;
            }
        }
        if (fault != null && (best == null || best.known == 0)) {
            throw fault;
        }
        Header header = choice.apply(Stream.ofNullable(best).toList());
        if (options.encoding() == null && !charset.name().startsWith("UTF")) {
            notes.accept(source.name() + ": read as " + (charset.name().startsWith("GB") ? "GBK" : "Windows-1252")
                    + ". If the names look wrong, give --encoding.");
        }
        return header;
    }

    private List<Grid> sheets(Archive archive) {
        try {
            return new Workbook(archive).sheets(options.sheet());
        } catch (IOException e) {
            throw archive.damaged();
        }
    }

    private Header best(List<Header> headers, List<Column> columns) {
        return headers.stream()
                .filter(Header::isConvincing)
                .min(Comparator.comparing(header -> !header.isEstablished()))
                .orElseGet(() -> found(headers.stream().reduce(Header::better).orElse(null), columns));
    }

    /** Another sheet may be a later revision of the table, or hold the notes that give its units. */
    private void doubtSheet(Header other, Layout layout) {
        // A list of sections has known headings too, but nothing that places or loads a cable.
        if (other.isConvincing()
                && other.headings.stream()
                        .anyMatch(heading -> heading != null
                                && List.of(Dimension.LENGTH, Dimension.FORCE, Dimension.FREQUENCY)
                                        .contains(heading.column().dimension()))) {
            warnings.add(() -> other.grid.name() + ": not read, as another sheet has a table. --sheet picks one.");
            return;
        }
        Stream.of(other.above, List.of(other.line), other.below)
                .flatMap(List::stream)
                .filter(line -> line.ownCells() <= 2)
                .flatMap(line -> Stream.ofNullable(StrayUnits.doubt(line.ownText(), layout.fields, true))
                        .map(doubt -> other.where(line) + ": a unit on another sheet is not read. " + doubt))
                .findFirst()
                .ifPresent(warning -> warnings.add(() -> warning));
    }

    private Header found(@Nullable Header header, List<Column> columns) {
        if (header != null && header.known > 0) {
            return header;
        }
        throw Refusal.at(
                source.name(),
                (header == null ? "the table is empty." : "no row of headings was found.")
                        + " Separate the cells by commas, semicolons or tabs, under headings from: name, "
                        + columns.stream()
                                .filter(column -> !column.isName())
                                .map(Column::key)
                                .collect(Collectors.joining(", "))
                        + ".");
    }
}
