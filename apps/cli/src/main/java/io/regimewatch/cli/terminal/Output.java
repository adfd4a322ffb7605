package io.regimewatch.cli.terminal;

import io.regimewatch.cli.Version;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.CsvForm;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.JsonForm;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.TextForm;
import io.regimewatch.reports.internal.NamedTable;
import io.regimewatch.schemas.Json;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a command's result on standard output, in the chosen format, and its messages on standard error. */
public final class Output {
    private static final int DEFAULT_WIDTH = 120;

    private final Format usual;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--format", paramLabel = "FORMAT", description = "Print the result as table, csv or json.")
    private @Nullable Format format;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "Print only this table of the result. CSV holds one table: by default the first.")
    private @Nullable String table;

    /** Output that is a table unless the user says otherwise. */
    public Output() {
        this(Format.TABLE);
    }

    /** Output with another default: {@code @Mixin Output output = new Output(Format.CSV)}. */
    public Output(Format usual) {
        this.usual = usual;
    }

    public Format format() {
        return format == null ? usual : format;
    }

    /** Whether the user has picked a table. */
    public boolean oneTable() {
        return table != null;
    }

    public PrintWriter out() {
        return command.commandLine().getOut();
    }

    public PrintWriter err() {
        return command.commandLine().getErr();
    }

    /** Tells the user something, on one line of standard error. */
    public void message(String text) {
        err().println(TextForm.harmless(text));
    }

    /** The version and command line of this run, to which a command adds its inputs, settings and seed. */
    public Provenance provenance() {
        return Provenance.of(Version.number(), CommandEcho.of(command));
    }

    /** Prints one table. As JSON it is an array of rows. */
    public void print(Table only) {
        Document document = Document.of(only);
        print(document, JsonForm.of(only));
    }

    /** Prints a document. As JSON it is an object of its figures and tables. */
    public void print(Document document) {
        emit(document, () -> JsonForm.of(document));
    }

    /** Prints a document, or as JSON a record or list in its place. */
    public void print(Document document, Object json) {
        emit(document, () -> json);
    }

    /** Prints events as JSON Lines, or else as the table that a function makes of them. */
    public <T> void printEach(List<T> events, Function<List<T>, Table> asTable) {
        if (format() == Format.JSON) {
            events.forEach(event -> out().append(Json.text(event)).append('\n'));
            out().flush();
        } else {
            print(asTable.apply(events));
        }
    }

    /** Prints a record or list as one line of JSON, whatever the format. */
    public void json(Object value) {
        write(Json.text(value) + "\n");
    }

    private void emit(Document document, Supplier<Object> json) {
        Table chosen = table == null ? null : NamedTable.of(document, table);
        switch (format()) {
            case TABLE -> write(TextForm.of(chosen == null ? document : Document.of(chosen), width()));
            case JSON -> json(chosen == null ? json.get() : JsonForm.of(chosen));
            case CSV -> csv(document, chosen);
        }
    }

    private void csv(Document document, @Nullable Table chosen) {
        document.all(Block.Notice.class).forEach(notice -> message(notice.text()));
        List<Table> tables = chosen == null ? document.tables() : List.of(chosen);
        if (tables.isEmpty()) {
            message("The result has no table.");
            return;
        }
        write(CsvForm.of(tables.get(0)));
        if (tables.size() > 1) {
            message("This is the table " + tables.get(0).name() + "; --table also takes: "
                    + tables.stream().skip(1).map(Table::name).collect(Collectors.joining(", ")));
        }
    }

    private void write(String text) {
        out().print(text);
        out().flush();
    }

    private static int width() {
        String columns = System.getenv("COLUMNS");
        return columns != null && columns.matches("\\d{2,4}") ? Math.max(40, Integer.parseInt(columns)) : DEFAULT_WIDTH;
    }
}
