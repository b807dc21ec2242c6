package org.hemoloop.cohort.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A varied key across all cases.
 *
 * @param unit present if all its values are numbers in that one unit
 * @param values those numbers, or else a number for each distinct text; NaN where the base's value is kept
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Parameter(String key, Optional<String> unit, double[] values) {

    static List<Parameter> allOf(Design design) {
        List<Parameter> parameters = new ArrayList<>();
        for (int k = 0; k < design.keys().size(); k++) {
            int key = k;
            String[] texts = new String[design.size()];
            Arrays.setAll(texts, number -> design.value(number, key));
            parameters.add(of(design.keys().get(k), texts));
        }
        return parameters;
    }

    private static Parameter of(String key, String[] texts) {
        List<Optional<String>> units = Arrays.stream(texts)
                .filter(text -> !text.isEmpty())
                .map(text -> Amount.of(text).map(Amount::unit))
                .distinct()
                .toList();
        Optional<String> unit = units.size() == 1 ? units.get(0) : Optional.empty();
        Map<String, Integer> codes = new HashMap<>();
        double[] values = Arrays.stream(texts)
                .mapToDouble(text -> unit.isPresent()
                        ? Amount.of(text).map(Amount::number).orElse(Double.NaN)
                        : codes.computeIfAbsent(text, unused -> codes.size()))
                .toArray();
        return new Parameter(key, unit, values);
    }

    /** Like the headings of waveforms: the key, then the unit. */
    String heading() {
        String ending = unit.orElse("").replace("%", "percent").replaceAll("[/ ]+", "_");
        return ending.isEmpty() ? key : key + "_" + ending;
    }
}
