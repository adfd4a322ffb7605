package io.regimewatch.system.faults;

import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.Main;
import io.regimewatch.system.Product;
import io.regimewatch.system.stream.QuickMarket;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.spi.ToolProvider;
import org.apache.kafka.common.utils.Utils;

/**
 * The classes under test, packed into jars with a class-data archive. A process then starts for far less processor
 * time, and a build during a long run changes nothing under it.
 */
final class FrozenProduct {
    private final String classPath;
    private final Path archive;

    FrozenProduct(Path folder) throws IOException {
        Utils.delete(folder.toFile());
        Files.createDirectories(folder);
        List<String> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            jars.add(Files.isDirectory(Path.of(entry)) ? pack(entry, folder.resolve(jars.size() + ".jar")) : entry);
        }
        classPath = String.join(File.pathSeparator, jars);
        archive = folder.resolve("classes.jsa");
        FedMarket market = new FedMarket("synthetic-training", new Random(1));
        try (Product training = new Product(
                folder,
                java("-XX:ArchiveClassesAtExit=" + archive, Main.class),
                "run",
                QuickMarket.write(folder.resolve("prices.csv"), market.nextDays(FedMarket.HISTORY_DAYS)),
                "--config=" + QuickMarket.write(folder.resolve("market.yaml"), market.definition()),
                "--port=0",
                "--exit-when-done")) {
            await().atMost(Workload.PATIENCE.multipliedBy(2)).until(() -> !training.alive());
            training.awaitExit().result();
        }
    }

    Product start(Path folder, Class<?> main, Object... arguments) {
        return new Product(folder, java("-XX:SharedArchiveFile=" + archive, main), arguments);
    }

    private List<String> java(String classData, Class<?> main) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Xmn128m",
                "-XX:MetaspaceSize=256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                // Most of a short life's code runs too seldom to repay compiling it.
                "-XX:CompileThresholdScaling=5",
                "-XX:-UsePerfData",
                classData,
                "-cp",
                classPath,
                main.getName());
    }

    private static String pack(String classes, Path jar) throws IOException {
        int exit = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "--create", "--no-compress", "--file", jar.toString(), "-C", classes, ".");
        if (exit != 0) {
            throw new IOException("cannot pack " + classes);
        }
        return jar.toString();
    }
}
