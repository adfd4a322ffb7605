package io.regimewatch.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A result for people and programs alike.
 *
 * <pre>{@code
 * Document.titled("Portfolio risk")
 *         .figures(Figure.percent("var95", "VaR", 1, var).remark("one day, 95%"))
 *         .section("By holding").paragraph("...").add(table).add(chart)
 *         .build();
 * }</pre>
 *
 * @param subtitle may be empty
 */
public record Document(
        String title,
        String subtitle,
        List<Section> sections,
        @Nullable Provenance provenance) {
    public Document {
        sections = List.copyOf(sections);
    }

    public static Builder titled(String title) {
        return new Builder(title);
    }

    /** A document of some tables and nothing else. */
    public static Document of(Table... tables) {
        return new Document("", "", List.of(new Section("", List.of(tables))), null);
    }

    /** This document with what is needed to make it again. */
    public Document with(Provenance source) {
        return new Document(title, subtitle, sections, source);
    }

    /** The blocks of one kind, in order. */
    public <B extends Block> List<B> all(Class<B> kind) {
        return sections.stream()
                .flatMap(section -> section.blocks().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    public List<Table> tables() {
        return all(Table.class);
    }

    /**
     * The table with a name.
     *
     * @throws IllegalArgumentException if there is none; the message lists those that there are
     */
    public Table table(String name) {
        return tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no table \"" + name + "\"; the tables are: "
                        + tables().stream().map(Table::name).collect(Collectors.joining(", "))));
    }

    /** Adds blocks to the latest section. */
    public static final class Builder {
        private final String title;
        private final List<Section> sections = new ArrayList<>();
        private final List<Block> blocks = new ArrayList<>();
        private String subtitle = "";
        private String heading = "";

        private Builder(String title) {
            this.title = title;
        }

        public Builder subtitle(String words) {
            subtitle = words;
            return this;
        }

        /** Starts a section. One that stays empty is dropped. */
        public Builder section(String sectionTitle) {
            if (!blocks.isEmpty()) {
                sections.add(new Section(heading, blocks));
                blocks.clear();
            }
            heading = sectionTitle;
            return this;
        }

        /** Adds whole sections, such as another document's. */
        public Builder sections(List<Section> more) {
            more.forEach(section -> section(section.title()).addAll(section.blocks()));
            return this;
        }

        public Builder paragraph(String text) {
            return add(new Block.Paragraph(text));
        }

        /** Adds a sentence that the reader must not miss. */
        public Builder notice(String text) {
            return add(new Block.Notice(text));
        }

        public Builder items(List<String> items) {
            return items.isEmpty() ? this : add(new Block.Items(items));
        }

        public Builder figures(Figure... figures) {
            return add(new Block.Figures(List.of(figures)));
        }

        public Builder add(Block block) {
            blocks.add(block);
            return this;
        }

        public Builder addAll(List<? extends Block> more) {
            blocks.addAll(more);
            return this;
        }

        public Document build() {
            section("");
            return new Document(title, subtitle, sections, null);
        }
    }
}
