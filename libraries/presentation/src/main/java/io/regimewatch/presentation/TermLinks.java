package io.regimewatch.presentation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Leads from a label to the glossary's entry for the longest term in it. */
final class TermLinks {
    private final List<Link> links;

    private record Link(String words, String address) {}

    /** Links to some terms, which stand on the page at an address; an empty address is the same page. */
    TermLinks(List<Block.Term> glossary, String page) {
        links = glossary.stream()
                .flatMap(term -> Stream.of(term.word().split(", "))
                        .map(name -> new Link(words(name), page + "#" + term.anchor())))
                .sorted(Comparator.comparingInt(link -> -link.words().length()))
                .toList();
    }

    /** The address for a label; empty if it holds no term. */
    String of(String label) {
        String words = words(label);
        return links.stream()
                .filter(link -> words.contains(link.words()))
                .map(Link::address)
                .findFirst()
                .orElse("");
    }

    /** With a blank on each side of every word, so that only whole words match. */
    private static String words(String text) {
        return (" " + text + " ").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d%]+", " ");
    }
}
