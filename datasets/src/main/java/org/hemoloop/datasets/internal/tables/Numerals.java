package org.hemoloop.datasets.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How one column writes its numbers. "0,5" and "1.234,5" speak for themselves. "1,234" and "1.234" are read as decimals
 * only where the numbers around them agree, and never as thousands.
 */
final class Numerals {
    private static final String EXPONENT = "(?:[eEdD][-+]?\\d++)?";
    private static final Pattern PLAIN = Pattern.compile("[-+]?(?:\\d++[.,]?+\\d*+|[.,]\\d++)" + EXPONENT);
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3}){0,6}(?:(?!\\1)[.,]\\d++)?");
    private static final Pattern TWO_FACED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final boolean commas;
    private final boolean points;

    /** Goes by the column's own numbers, or by the whole table's if those tell nothing. */
    Numerals(List<Row> rows, int column) {
        List<String> own = rows.stream().map(row -> row.cell(column)).toList();
        boolean wider = own.stream().anyMatch(Numerals::isTwoFaced) && !anyDecimal(own, ',') && !anyDecimal(own, '.');
        List<String> evidence =
                wider ? rows.stream().flatMap(row -> row.cells().stream()).toList() : own;
        commas = anyDecimal(evidence, ',');
        points = anyDecimal(evidence, '.');
    }

    private static boolean anyDecimal(List<String> cells, char mark) {
        return cells.stream()
                .anyMatch(cell ->
                        cell.indexOf(mark) >= 0 && PLAIN.matcher(tidy(cell)).matches() && !isTwoFaced(cell));
    }

    private static boolean isTwoFaced(String cell) {
        return TWO_FACED.matcher(tidy(cell)).matches();
    }

    /** With or without a unit of its own. */
    static boolean looksLikeNumber(String cell) {
        String text = tidy(cell);
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return false;
        }
        Matcher number = PLAIN.matcher(text);
        if (number.lookingAt()
                && number.end() < text.length()
                && Character.isLetter(text.substring(number.end()).strip().charAt(0))) {
            return Heading.isUnit(text.substring(number.end()).strip());
        }
        return !text.endsWith(",")
                && (PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches());
    }

    /** Whether the cell's one mark could set off decimals as well as thousands. */
    boolean ambiguous(String cell) {
        return isTwoFaced(cell) && (cell.contains(",") ? !commas || points : commas);
    }

    /** The value of a cell that is not {@link #ambiguous}, if it is a number. */
    static Optional<Double> value(String cell) {
        String text = tidy(cell);
        if (!PLAIN.matcher(text).matches()) {
            Matcher grouped = GROUPED.matcher(text);
            if (!grouped.matches()) {
                return Optional.empty();
            }
            text = text.replace(grouped.group(1), "");
        }
        return Optional.of(
                Double.parseDouble(text.replace(',', '.').replace('d', 'e').replace('D', 'e')));
    }

    private static String tidy(String cell) {
        return cell.replace('−', '-');
    }
}
