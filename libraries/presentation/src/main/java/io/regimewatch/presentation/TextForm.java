package io.regimewatch.presentation;

import java.util.ArrayList;
import java.util.List;

/** Documents as text for a terminal. Charts and provenance are left out, and control characters are replaced. */
public final class TextForm {
    private static final int PROSE_WIDTH = 100;

    private final List<String> lines = new ArrayList<>();
    private final int width;

    private TextForm(int width) {
        this.width = width;
    }

    /** The document in lines of at most {@code width} columns, unless a single word is longer. */
    public static String of(Document document, int width) {
        TextForm form = new TextForm(width);
        form.heading(document.title(), "=");
        form.prose("", document.subtitle());
        for (Section section : document.sections()) {
            if (!section.blocks().stream().allMatch(block -> block instanceof Chart || block instanceof Block.Terms)) {
                form.gap();
                form.heading(section.title(), "-");
                section.blocks()
                        .forEach(block ->
                                form.block(block, section.title().isEmpty() ? document.title() : section.title()));
            }
        }
        return String.join("\n", form.lines).stripTrailing() + "\n";
    }

    /** One line of text that is safe to print. */
    public static String harmless(String text) {
        return TerminalText.harmless(text);
    }

    private void block(Block block, String heading) {
        if (block instanceof Block.Paragraph paragraph) {
            prose("", paragraph.text());
        } else if (block instanceof Block.Notice notice) {
            prose("! ", notice.text());
        } else if (block instanceof Block.Items items) {
            items.items().forEach(item -> prose("- ", item));
        } else if (block instanceof Block.Figures figures) {
            figures(figures.figures());
        } else if (block instanceof Block.Cards cards) {
            cards.cards().forEach(card -> prose("- ", card.title() + ": " + card.headline() + ". " + card.text()));
        } else if (block instanceof Table table) {
            prose("", table.title().equals(heading) ? "" : table.title());
            lines.addAll(table.rows().isEmpty() ? List.of("(none)") : TextGrid.lines(table, width));
            table.notes().forEach(note -> prose("", note));
        }
        gap();
    }

    private void figures(List<Figure> figures) {
        int labels = figures.stream()
                .mapToInt(figure -> TerminalText.width(harmless(figure.column().label())))
                .max()
                .orElse(0);
        for (Figure figure : figures) {
            prose(
                    TerminalText.pad(harmless(figure.column().label()), labels + 2, false),
                    figure.shown() + (figure.remark().isEmpty() ? "" : "  (" + figure.remark() + ")"));
        }
    }

    private void heading(String title, String rule) {
        if (!title.isEmpty()) {
            prose("", title);
            lines.add(rule.repeat(Math.min(width, TerminalText.width(harmless(title)))));
        }
    }

    private void prose(String lead, String text) {
        if (text.isEmpty()) {
            return;
        }
        int indent = TerminalText.width(lead);
        String prefix = lead;
        for (String line : TerminalText.wrap(harmless(text), Math.min(width, PROSE_WIDTH) - indent)) {
            lines.add(prefix + line);
            prefix = " ".repeat(indent);
        }
    }

    private void gap() {
        if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
            lines.add("");
        }
    }
}
