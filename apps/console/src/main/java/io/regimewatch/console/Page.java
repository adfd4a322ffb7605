package io.regimewatch.console;

import io.regimewatch.console.documents.WhatIf;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the page's template shows around a document. It is public only because the template is compiled into another
 * package.
 *
 * @param funds the second menu, of the funds or the studies
 * @param watched the address that is polled for a change of {@code revision}
 * @param body the document, as HTML
 */
public record Page(
        String title,
        List<Link> tabs,
        List<Link> funds,
        @Nullable Form form,
        String watched,
        String revision,
        String body,
        List<String> assets) {

    /** An entry of a menu. */
    public record Link(String label, String address, boolean current) {}

    /** The what-if's controls. */
    public record Form(WhatIf choice, String fund, List<String> funds) {}
}
