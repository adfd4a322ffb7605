package io.regimewatch.presentation;

import java.util.List;
import java.util.Locale;

/** One part of a document's section. */
public sealed interface Block
        permits Block.Paragraph, Block.Notice, Block.Items, Block.Figures, Block.Cards, Block.Terms, Table, Chart {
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

    /** Short statements of the same shape, one for each of some things. */
    record Cards(List<Card> cards) implements Block {
        public Cards {
            cards = List.copyOf(cards);
        }
    }

    /**
     * A statement about one thing. Like a chart, it is for the eye: CSV and JSON leave it out.
     *
     * @param link where the title leads; may be empty
     */
    record Card(String title, String link, String headline, Tone tone, String text, List<Figure> figures) {
        public Card {
            figures = List.copyOf(figures);
        }
    }

    /** What some words mean. Only HTML shows it. */
    record Terms(List<Term> terms) implements Block {
        public Terms {
            terms = List.copyOf(terms);
        }
    }

    /**
     * A word and its meaning.
     *
     * @param word with any other names for it after commas, such as {@code Stress level, k}
     */
    record Term(String word, String meaning) {
        /** Its place in a page, spelt as that of a Markdown heading. */
        public String anchor() {
            return word.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d -]", "")
                    .replace(' ', '-');
        }
    }
}
