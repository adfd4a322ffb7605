package io.regimewatch.presentation;

import java.util.List;

/** One part of a document's section. */
public sealed interface Block permits Block.Paragraph, Block.Notice, Block.Items, Block.Figures, Table, Chart {
    /** Plain text. */
    record Paragraph(String text) implements Block {}

    /** A sentence that the reader must not miss. */
    record Notice(String text) implements Block {}

    /** A list of sentences. */
    record Items(List<String> items) implements Block {
        public Items {
            items = List.copyOf(items);
        }
    }

    /** Key figures, side by side. */
    record Figures(List<Figure> figures) implements Block {
        public Figures {
            figures = List.copyOf(figures);
        }
    }
}
