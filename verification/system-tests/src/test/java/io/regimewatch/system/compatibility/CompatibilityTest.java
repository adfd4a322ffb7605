package io.regimewatch.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.regimewatch.cli.Checkout;
import io.regimewatch.system.ProductClasses;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.output.OutputFilter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What was public in any release still is, and nothing else has become public by accident. */
class CompatibilityTest {

    /** The public types since the last release, beside the contract's own. Each is promised for good. */
    private static final Set<String> ADDED = Set.of();

    /** Modules that have no promised type. */
    private static final Set<String> ONLY_INTERNAL = Set.of("notifier-service", "loader");

    private static final Pattern OWN_DEPENDENCY = Pattern.compile(
            "<dependency>\\s*<groupId>io.regimewatch</groupId>\\s*<artifactId>regimewatch-([a-z-]+)</artifactId>\\s*</dependency>");

    @TempDir
    static Path folder;

    private static final Map<Release, Set<String>> PUBLIC_TYPES = new HashMap<>();
    private static Set<String> released;

    @BeforeAll
    static void readTheReleases() {
        for (Release release : Release.all()) {
            PUBLIC_TYPES.put(
                    release,
                    new ClassFileImporter()
                                    .withImportOption(location -> !location.contains("/templates/"))
                                    .importUrls(release.modules().stream()
                                            .map(release::url)
                                            .toList())
                                    .stream()
                                    .filter(type -> ProductClasses.isVisible(type) && !ProductClasses.isInternal(type))
                                    .map(JavaClass::getName)
                                    .collect(Collectors.toSet()));
        }
        released = PUBLIC_TYPES.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    }

    @TestFactory
    Stream<DynamicTest> aProgramBuiltOnAReleasedModuleStillCompilesAndRuns() {
        return Release.all().stream().flatMap(release -> {
            assertThat(release.modules()).hasSize(release.moduleCount());
            return release.modules().stream()
                    .filter(module -> !ONLY_INTERNAL.contains(module))
                    .map(module -> DynamicTest.dynamicTest(
                            module + " of " + release,
                            () -> assertThat(breaks(release, module)).isEmpty()));
        });
    }

    @Test
    void whatOnlyOurOwnModulesNeedIsInAnInternalPackage() {
        assertThat(ProductClasses.ALL.stream()
                        .filter(type -> ProductClasses.isVisible(type) && !ProductClasses.isInternal(type))
                        .filter(type -> !type.getPackageName().equals("io.regimewatch.schemas"))
                        .map(JavaClass::getName)
                        .filter(name -> !released.contains(name))
                        .sorted())
                .containsExactlyInAnyOrderElementsOf(ADDED);
    }

    @Test
    void noNameStandsTwiceButReleasedOnesAndTheTwinsOfModelAndContract() {
        Map<String, List<String>> byName = ProductClasses.ALL.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getName, Collectors.toList())));

        assertThat(byName.values().stream()
                        .filter(names -> names.size() > 1 && !released.containsAll(names))
                        .filter(names -> !names.stream()
                                .map(name -> name.split("\\.")[2])
                                .sorted()
                                .toList()
                                .equals(List.of("model", "schemas"))))
                .isEmpty();
    }

    /** A class may have moved to any module that its old one now depends on, as a user of the old one gets those too. */
    private static List<String> breaks(Release release, String module) throws IOException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.getClassPathEntries()
                .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(module.equals("benchmarks"));
        List<JApiCmpArchive> today = new ArrayList<>();
        for (String part : withDependencies(module, new TreeSet<>())) {
            today.add(new JApiCmpArchive(jar(part).toFile(), "today"));
        }
        List<JApiClass> compared = new ArrayList<>(new JarArchiveComparator(options)
                .compare(List.of(new JApiCmpArchive(release.jar(module).toFile(), release.version())), today));
        Options visible = Options.newDefault();
        visible.setAccessModifier(AccessModifier.PROTECTED);
        new OutputFilter(visible).filter(compared);
        // This leaves out what is new or internal, what jte generates, and public members of a class that is not.
        compared.removeIf(type -> type.getChangeStatus() == JApiChangeStatus.NEW
                || !PUBLIC_TYPES.get(release).contains(type.getFullyQualifiedName()));
        assertThat(compared).isNotEmpty();
        return compared.stream()
                .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                .map(CompatibilityTest::describe)
                .toList();
    }

    private static String describe(JApiClass type) {
        return Stream.<List<? extends JApiCompatibility>>of(
                        List.of(type),
                        List.of(type.getSuperclass()),
                        type.getInterfaces(),
                        type.getConstructors(),
                        type.getMethods(),
                        type.getFields())
                .flatMap(List::stream)
                .flatMap(part -> part.getCompatibilityChanges().stream()
                        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                        .map(change ->
                                change.getType() + (part instanceof JApiBehavior member ? " " + member.getName() : "")))
                .collect(Collectors.joining(", ", type.getFullyQualifiedName() + ": ", ""));
    }

    private static Set<String> withDependencies(String module, Set<String> found) throws IOException {
        if (found.add(module)) {
            Matcher dependency = OWN_DEPENDENCY.matcher(
                    Files.readString(Checkout.module(module).resolve("pom.xml")));
            while (dependency.find()) {
                withDependencies(dependency.group(1), found);
            }
        }
        return found;
    }

    /** A module's classes, from the same build folder as this test's own. */
    private static Path jar(String module) {
        Path classes = Checkout.module(module)
                .resolve(System.getProperty("build.folder", "target"))
                .resolve("classes");
        Release.need(Files.isDirectory(classes), module + " is not built");
        Path jar = folder.resolve(module + ".jar");
        if (!Files.exists(jar)) {
            assertThat(ToolProvider.findFirst("jar")
                            .orElseThrow()
                            .run(System.out, System.err, "-c0f", jar.toString(), "-C", classes.toString(), "."))
                    .isZero();
        }
        return jar;
    }
}
