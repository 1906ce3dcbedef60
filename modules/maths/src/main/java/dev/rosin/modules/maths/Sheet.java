package dev.rosin.modules.maths;

import dev.rosin.api.DataFile;
import dev.rosin.api.SettingException;
import dev.rosin.api.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table as a spreadsheet saves it or a person types it, with tabs, semicolons or commas between its cells. */
final class Sheet {
    static final int LARGEST_ROW = 4096;
    private static final int MOST_COLUMNS = 1000;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");

    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    /** Thousands that are set apart by spaces, or by one mark with the other for the decimals. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?\\d{1,3}([ ,.])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[,.]\\d++|(?<= \\d{3}))");

    /** A remark, a code fence, a spreadsheet's hint at its mark, or a title: a line with no mark between cells. */
    private static final Pattern PREAMBLE = Pattern.compile("\\s*+(?:#.*|sep=.|[^\\t;,]*+[\\s;,]*+)");

    /** A record of the file, and the line on which it starts. */
    private record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private final String file;
    private final List<String> columns;
    private final NavigableMap<Integer, Row> rows = new TreeMap<>();

    private Sheet(String file, List<Row> records) {
        this.file = file;
        if (records.size() < 2) {
            throw new SettingException(
                    Lookup.FILE,
                    file
                            + ": it needs a line that names the columns, and a row,"
                            + " with tabs, semicolons or commas between their cells");
        }
        columns = records.get(0).cells();
        if (NUMBER.matcher(columns.get(0)).matches()) {
            throw fault(records.get(0), "the first line must name the columns");
        }
        records.subList(1, records.size()).forEach(this::add);
    }

    static Sheet read(DataFile file) {
        return new Sheet(file.name(), records(file.name(), file.text()));
    }

    List<String> columns() {
        return columns;
    }

    int firstRow() {
        return rows.firstKey();
    }

    int lastRow() {
        return rows.lastKey();
    }

    /** A column's value at each whole number from the first row to the last. Its name matches in any letter case. */
    Table column(String name) {
        int column = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new SettingException(
                        Lookup.COLUMNS, file + " has no column '" + name + "', only " + String.join(", ", columns)));
        float[] values = new float[lastRow() - firstRow() + 1];
        int from = 0;
        for (Map.Entry<Integer, Row> row : rows.entrySet()) {
            int to = row.getKey() - firstRow();
            values[to] = number(row.getValue(), column);
            for (int between = from + 1; between < to; between++) {
                values[between] = values[from] + (values[to] - values[from]) * (between - from) / (to - from);
            }
            from = to;
        }
        return Table.of(values);
    }

    private void add(Row row) {
        float number = number(row, 0);
        if (row.cell(0).isEmpty() || number != Math.rint(number) || Math.abs(number) > LARGEST_ROW) {
            throw fault(row, "a row must start with a whole number within " + LARGEST_ROW + " of 0");
        }
        if (row.cells().stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw fault(row, "it has more cells than the " + columns.size() + " columns. Is a comma a decimal point?");
        }
        Row earlier = rows.put((int) number, row);
        if (earlier != null) {
            throw fault(row, "row " + (int) number + " is on line " + earlier.line() + " too");
        }
    }

    private float number(Row row, int column) {
        String typed = row.cell(column);
        String where = "'" + typed + "' under '" + columns.get(column) + "'";
        if (THOUSANDS_OR_DECIMAL.matcher(typed).matches()) {
            throw fault(row, where + " could be thousands or a decimal. Write it with a point, or with no mark");
        }
        String cell = typed.replace('\u2212', '-');
        Matcher grouped = GROUPED.matcher(cell);
        cell = (grouped.matches() ? cell.replace(grouped.group(1), "") : cell).replace(',', '.');
        float value = cell.isEmpty() ? 0 : NUMBER.matcher(cell).matches() ? Float.parseFloat(cell) : Float.NaN;
        if (!Float.isFinite(value)) {
            throw fault(row, where + " is no number");
        }
        return value;
    }

    private SettingException fault(Row row, String cause) {
        return new SettingException(Lookup.FILE, file + ", line " + row.line() + ": " + cause);
    }

    /** Splits a text as RFC 4180 says. What comes before the names, blank lines and remarks are left out. */
    private static List<Row> records(String file, String text) {
        int skipped = (int)
                text.lines().takeWhile(line -> PREAMBLE.matcher(line).matches()).count();
        String head = text.lines().skip(skipped).findFirst().orElse("");
        String mark = head.contains("\t") ? "\t" : head.contains(";") ? ";" : ",";
        Matcher cell = Pattern.compile("\\G(?:(?<![^\\n]) *+(?:#|```)[^\\n]*+| *+((?:\"[^\"]*+\")++) *+|([^\\n" + mark
                        + "]*+))(\\n|" + mark + "|\\z)")
                .matcher(text.lines().skip(skipped).collect(Collectors.joining("\n")));
        List<Row> records = new ArrayList<>();
        Row row = new Row(skipped + 1, new ArrayList<>());
        for (int line = row.line(); cell.find(); ) {
            String quoted = cell.group(1);
            String plain = quoted == null ? cell.group(2) : quoted.substring(1, quoted.length() - 1);
            row.cells()
                    .add(
                            plain == null
                                    ? ""
                                    : plain.replace("\"\"", "\"")
                                            .replaceAll("\\h", " ")
                                            .strip());
            line += (int) cell.group().chars().filter(letter -> letter == '\n').count();
            if (row.cells().size() > MOST_COLUMNS || records.size() > 2 * LARGEST_ROW + 2) {
                throw new SettingException(
                        Lookup.FILE,
                        file + ": it has more than " + MOST_COLUMNS + " columns or " + (2 * LARGEST_ROW + 1) + " rows");
            }
            if (!cell.group(3).equals(mark)) {
                if (!row.cells().stream().allMatch(String::isEmpty)) {
                    records.add(row);
                }
                row = new Row(line, new ArrayList<>());
            }
        }
        return records;
    }
}
