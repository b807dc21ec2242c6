package org.hemoloop.scenarios.internal.importers;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hemoloop.scenarios.internal.document.Problems;
import org.hemoloop.scenarios.internal.document.Value;
import org.hemoloop.scenarios.internal.importers.openbf.OpenBfImporter;
import org.hemoloop.scenarios.internal.importers.svoned.SvOneDImporter;
import org.hemoloop.scenarios.internal.importers.svzerod.SvZeroDImporter;

/** Rewrites a model in some other layout as a scenario. */
@FunctionalInterface
public interface Importer {

    /** Tried in turn on every file or folder that is named as a scenario. */
    static List<Importer> all() {
        return List.of(new NetworkFolder(), new OpenBfImporter(), new SvOneDImporter(), new SvZeroDImporter());
    }

    /**
     * The scenario for an input, with {@link Value#origin origins} that point into it.
     *
     * @param parsed the input's content, if its name ends in .yaml, .yml or .json
     * @param problems receives faults, and as warnings whatever the user should know of the reading
     * @return empty if the input is not in this importer's layout
     */
    Optional<Value.Mapping> convert(Path input, Optional<Value.Mapping> parsed, Problems problems);
}
