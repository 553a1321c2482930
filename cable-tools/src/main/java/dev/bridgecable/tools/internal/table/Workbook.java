package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.tools.internal.input.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An open XLSX workbook. */
final class Workbook implements AutoCloseable {
    private final String file;
    private final WorkbookCheck check;
    private final ReadableWorkbook workbook;

    Workbook(Path path, String file) {
        this.file = file;
        check = guard(file, () -> new WorkbookCheck(file).run(path));
        ReadingOptions options = new ReadingOptions(check.isStyled(), true);
        workbook = guard(file, () -> new ReadableWorkbook(path.toFile(), options));
    }

    /** Tells a workbook from a text by its first bytes, whatever its name. */
    static boolean isWorkbook(Spool spool, String file) throws IOException {
        String head;
        try (InputStream in = spool.open()) {
            head = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (head.equals("\320\317\021\340")) {
            throw Refusal.at(
                    file,
                    "this is an old .xls workbook, or one with a password."
                            + " Save it as .xlsx without a password, or as CSV.");
        }
        return head.equals("PK\3\4");
    }

    /** Returns the sheet with a name or a number from 1, or without either every visible sheet. */
    List<Grid> sheets(@Nullable String wanted) {
        List<Sheet> all =
                workbook.getSheets().filter(sheet -> sheet.getName() != null).toList();
        Stream<Sheet> chosen = wanted == null
                ? all.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                : Stream.concat(
                                all.stream()
                                        .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip())),
                                all.stream().filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1))))
                        .limit(1);
        List<Grid> grids = chosen.<Grid>map(sheet -> new SheetGrid(file, sheet, check.hasUnsavedFormulas()))
                .toList();
        if (grids.isEmpty()) {
            throw Refusal.at(
                    file,
                    "there is no "
                            + (wanted == null ? "visible sheet" : "sheet " + Refusal.quote(wanted))
                            + ". Give --sheet one of: "
                            + all.stream()
                                    .limit(20)
                                    .map(sheet -> Refusal.quote(sheet.getName()))
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        return grids;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    /** Runs a call of the workbook library, which meets a damaged file with almost any exception. */
    static <T> T guard(String file, Callable<T> call) {
        try {
            return call.call();
        } catch (InvalidInputException e) {
            throw e;
        } catch (Exception e) {
            throw Refusal.at(file, "this is not an XLSX workbook, or it is damaged. Save it again as .xlsx or as CSV.");
        }
    }
}
