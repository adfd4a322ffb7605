package io.regimewatch.cli.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.kit.KafkaSettings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ClusterOptionsTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aClientFileReadsTheSameHoweverAnEditorSavedIt(String encoding, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("client.properties"),
                "\uFEFFbootstrap.servers = 127.0.0.1:1 \r\nssl.key.password=pässword\r\n",
                Charset.forName(encoding));
        KafkaSettings settings = CommandLine.populateCommand(new ClusterOptions(), "--kafka-config", file.toString())
                .cluster();
        assertThat(settings.bootstrapServers()).isEqualTo("127.0.0.1:1");
        assertThat(settings.adminProperties()).containsEntry("ssl.key.password", "pässword");
        assertThat(settings.toString()).doesNotContain("pässword");
    }
}
