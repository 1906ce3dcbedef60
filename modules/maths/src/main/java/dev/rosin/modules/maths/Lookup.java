package dev.rosin.modules.maths;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.SettingException;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Settings for each program or key, kept in a spreadsheet. It costs nothing while its input rests. */
@Component
public final class Lookup implements ModuleType {
    private static final int MOST_OUTPUTS = 32;

    static final Input IN = Input.of("in", Unit.NUMBER, -Sheet.LARGEST_ROW, Sheet.LARGEST_ROW, 0)
            .help("The row, by the number in its first column. Between rows, values lie on a straight line.");
    static final Option<Optional<Path>> FILE =
            Option.file("file").help("A table (.csv or .tsv) whose first line names the columns. An empty cell is 0.");
    static final Option<String> COLUMNS = Option.text("columns")
            .help("The column for each output in turn, parted by commas. If unset, those after the first.");
    static final Option<Integer> OUTPUTS =
            Option.count("outputs", 1, MOST_OUTPUTS, 1).help("How many it gives.");
    static final List<Output> OUTS = IntStream.rangeClosed(1, MOST_OUTPUTS)
            .mapToObj(n -> Output.number("out-" + n).help("The value in column " + n + " of those that are picked."))
            .toList();

    @Override
    public Declaration declaration() {
        Declaration declaration = Declaration.of(
                        "lookup", Family.MATH, "Values from a table in a file, with a row for each program or key.")
                .alsoCalled("table", "csv", "spreadsheet", "key scaling")
                .ports(IN, FILE, COLUMNS, OUTPUTS);
        for (int i = 0; i < OUTS.size(); i++) {
            declaration = declaration.portsFrom(OUTPUTS, i + 1, OUTS.get(i));
        }
        return declaration;
    }

    @Override
    public void build(Circuit c) {
        Sheet sheet = Sheet.read(c.file(FILE));
        List<String> names = c.get(COLUMNS).isBlank()
                ? sheet.columns().subList(1, sheet.columns().size())
                : Stream.of(c.get(COLUMNS).split(",")).map(String::strip).toList();
        int count = c.get(OUTPUTS);
        if (names.size() < count) {
            throw new SettingException(OUTPUTS, "it is " + count + ", but the columns are only " + names);
        }
        Signal row = c.read(IN).clamp(sheet.firstRow(), sheet.lastRow()).minus(sheet.firstRow());
        for (int i = 0; i < count; i++) {
            c.write(OUTS.get(i), sheet.column(names.get(i)).linear(row));
        }
    }
}
