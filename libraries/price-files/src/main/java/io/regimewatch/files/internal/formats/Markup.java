package io.regimewatch.files.internal.formats;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of file that are written with tags, told apart by their first element. */
enum Markup {
    HTML,
    EXCEL_XML,
    FLAT_ODS,
    XML_RECORDS;

    private static final Pattern FIRST_TAG = Pattern.compile(
            "\\s*+(?<prolog>(?:<\\?.{0,500}?\\?>\\s*+|<!--.{0,5000}?-->\\s*+){0,20}+)<(?<name>!doctype\\s++[\\w:.-]++|[\\p{L}_][^\\s<>/]*+)",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Set<String> HTML_TAGS = Set.of(
            "html", "head", "body", "meta", "style", "div", "link", "title", "script", "h1", "h2", "h3", "p", "br",
            "span", "font", "center", "form");
    private static final Pattern HTML_CELL = Pattern.compile("(?i)<t[dh][\\s>]");

    /** A text's kind, or none if it has no tags. A trading terminal's headings, such as {@code <DATE>}, never close. */
    static Optional<Markup> of(String text) {
        Matcher first = FIRST_TAG.matcher(text);
        if (!first.lookingAt()) {
            return text.stripLeading().startsWith("<!--") ? Optional.of(HTML) : Optional.empty();
        }
        String tag = first.group("name");
        String name = tag.toLowerCase(Locale.ROOT).replaceFirst("^!doctype\\s+", "");
        if (name.equals("workbook") || name.equals("ss:workbook")) {
            return Optional.of(EXCEL_XML);
        }
        if (name.equals("office:document")) {
            return Optional.of(FLAT_ODS);
        }
        if (HTML_TAGS.contains(name) || HTML_CELL.matcher(text).find()) {
            return Optional.of(HTML);
        }
        return !first.group("prolog").isEmpty() || tag.startsWith("!") || text.contains("</") || text.contains("/>")
                ? Optional.of(XML_RECORDS)
                : Optional.empty();
    }
}
