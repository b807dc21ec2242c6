package org.hemoloop.scenarios;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.hemoloop.common.Quantity;
import org.hemoloop.coupling.Component;
import org.hemoloop.coupling.Forcing;

/**
 * A component type of your own, found by {@link java.util.ServiceLoader}: name the class in the resource
 * {@code META-INF/services/org.hemoloop.scenarios.ComponentPlugin}. It cannot take the place of a built-in type.
 */
public interface ComponentPlugin {

    /** The word after {@code type:} in a scenario. */
    String type();

    /**
     * Reads one component's keys. Ask for every key that could apply: the others are refused as unknown.
     *
     * @return what makes a fresh component of that name for each run, from any thread; not called if a key was at
     *     fault. A component that is {@link AutoCloseable} is closed when its run ends.
     */
    Supplier<Component> read(String name, Keys keys);

    /** Whether its components feel only differences of pressure, so that something else must set the level. */
    default boolean rigid() {
        return false;
    }

    /**
     * A component's keys, in SI. A wrong or missing value is reported with its line, and a harmless one returned. Only
     * Hemoloop implements this, and may add methods.
     */
    interface Keys {

        /** A value that must be given, and be above zero. */
        double positive(String key, Quantity quantity);

        /** A value of either sign, which may be left out. */
        double quantity(String key, Quantity quantity, double fallback);

        /** A value in time, written like the flow of a {@code flow-source}; zero if left out. */
        Forcing forcing(String key, Quantity quantity);

        /** A single value as it was written; empty if left out. */
        Optional<String> text(String key);

        /** An existing file or folder, relative to the scenario file. */
        Optional<Path> path(String key);

        /** Refuses the scenario because of a key. */
        void refuse(String key, String cause, String remedy);

        /** Of the scenario's blood, in kg/m^3. */
        double density();

        /** Of the scenario's blood, in Pa s. */
        double viscosity();

        /** The pressure at which the scenario's vessels start, in Pa. */
        double startPressure();
    }
}
