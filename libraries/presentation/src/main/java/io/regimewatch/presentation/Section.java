package io.regimewatch.presentation;

import java.util.List;

/** A titled part of a document. The title of the first may be empty. */
public record Section(String title, List<Block> blocks) {
    public Section {
        blocks = List.copyOf(blocks);
    }
}
