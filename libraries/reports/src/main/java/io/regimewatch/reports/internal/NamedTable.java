package io.regimewatch.reports.internal;

import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Table;

/** The table of a document that a user asks for by name. */
public final class NamedTable {
    private NamedTable() {}

    /**
     * Looks the table up.
     *
     * @throws InputException if there is none; the message lists those that there are
     */
    public static Table of(Document document, String name) {
        try {
            return document.table(name);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(String.valueOf(unknown.getMessage()), unknown);
        }
    }
}
