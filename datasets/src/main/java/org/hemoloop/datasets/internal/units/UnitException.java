package org.hemoloop.datasets.internal.units;

/** Text that is not the number or unit asked for. The message is the cause; the caller adds file and line. */
public final class UnitException extends Exception {
    private final String reason;
    private final String remedy;

    UnitException(String reason, String remedy) {
        super(reason);
        this.reason = reason;
        this.remedy = remedy;
    }

    public String reason() {
        return reason;
    }

    public String remedy() {
        return remedy;
    }
}
