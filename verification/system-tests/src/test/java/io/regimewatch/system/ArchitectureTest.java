package io.regimewatch.system;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.domain.JavaType;
import io.regimewatch.model.market.MarketModel;
import io.regimewatch.monitor.core.MarketMonitor;
import java.time.Clock;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = ProductClasses.ALL;

    @Test
    void eachModuleUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy("io.regimewatch.model..")
                .layer("schemas")
                .definedBy("io.regimewatch.schemas..")
                .layer("files")
                .definedBy("io.regimewatch.files..")
                .layer("presentation")
                .definedBy("io.regimewatch.presentation..")
                .layer("kit")
                .definedBy("io.regimewatch.kit..")
                .layer("advice")
                .definedBy("io.regimewatch.advice..")
                .layer("monitor")
                .definedBy("io.regimewatch.monitor..")
                .layer("simulator")
                .definedBy("io.regimewatch.simulator..")
                .layer("reports")
                .definedBy(
                        "io.regimewatch.reports..",
                        "io.regimewatch.console.documents..",
                        "io.regimewatch.console.tables..")
                .layer("console")
                .definedBy("io.regimewatch.console", "io.regimewatch.console.internal..")
                .layer("notifier")
                .definedBy("io.regimewatch.notifier..")
                .layer("loader")
                .definedBy("io.regimewatch.loader..")
                .layer("studies")
                .definedBy("io.regimewatch.studies..")
                .layer("cli")
                .definedBy("io.regimewatch.cli..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("schemas")
                .mayNotAccessAnyLayer()
                .whereLayer("files")
                .mayNotAccessAnyLayer()
                .whereLayer("presentation")
                .mayNotAccessAnyLayer()
                .whereLayer("kit")
                .mayOnlyAccessLayers("model", "schemas")
                .whereLayer("advice")
                .mayOnlyAccessLayers("model", "schemas")
                .whereLayer("monitor")
                .mayOnlyAccessLayers("model", "schemas", "kit")
                .whereLayer("simulator")
                .mayOnlyAccessLayers("model", "advice", "schemas", "kit")
                .whereLayer("reports")
                .mayOnlyAccessLayers("model", "advice", "schemas", "presentation", "studies")
                .whereLayer("console")
                .mayOnlyAccessLayers("model", "advice", "schemas", "kit", "presentation", "reports")
                .whereLayer("notifier")
                .mayOnlyAccessLayers("model", "advice", "schemas", "kit", "presentation", "reports")
                .whereLayer("loader")
                .mayOnlyAccessLayers("model", "schemas", "files", "kit", "presentation")
                .whereLayer("studies")
                .mayOnlyAccessLayers("model")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .check(PRODUCT);
    }

    @Test
    void theMathsKnowsNoKafkaJsonOrFiles() {
        noClasses()
                .that()
                .resideInAnyPackage("io.regimewatch.model..", "io.regimewatch.studies..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.kafka..",
                        "com.fasterxml..",
                        "org.slf4j..",
                        "java.io..",
                        "java.nio.file..",
                        "java.net..")
                .check(PRODUCT);
    }

    @Test
    void whatDecidesAResultReadsNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "io.regimewatch.model..",
                        "io.regimewatch.studies..",
                        "io.regimewatch.advice..",
                        "io.regimewatch.monitor.core..",
                        "io.regimewatch.loader.internal.plan..")
                .should()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethodWhere(target(name("now")).and(target(owner(resideInAPackage("java.time..")))))
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Clock.class, java.time.ZoneId.class)
                .check(PRODUCT);
    }

    @Test
    void theMonitorsCoreAndTheLoadersPlanKnowNoKafka() {
        noClasses()
                .that()
                .resideInAnyPackage("io.regimewatch.monitor.core..", "io.regimewatch.loader.internal.plan..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.kafka..")
                .check(PRODUCT);
    }

    @Test
    void aSubscriberNeedsOnlyJacksonAndTheKafkaClient() {
        classes()
                .that()
                .resideInAPackage("io.regimewatch.schemas..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.regimewatch.schemas..",
                        "java..",
                        "com.fasterxml.jackson..",
                        "org.apache.kafka.common..",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(found -> assertThat(found.isAnnotatedWith(NullMarked.class))
                        .as(found.getName())
                        .isTrue());
    }

    @Test
    void reportsKnowNoServerCommandLineOrBroker() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "io.regimewatch.reports..",
                        "io.regimewatch.console.documents..",
                        "io.regimewatch.console.tables..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "picocli..", "org.apache.kafka..", "java.nio.file..")
                .check(PRODUCT);
    }

    @Test
    void internalTypesStayOutOfPublicSignatures() {
        assertThat(PRODUCT.stream()
                        .filter(type -> ProductClasses.isVisible(type) && !ProductClasses.isInternal(type))
                        .flatMap(type -> signatures(type)
                                .filter(ProductClasses::isInternal)
                                .map(internal -> type.getName() + " shows " + internal.getName()))
                        .distinct())
                .isEmpty();
    }

    @Test
    void everyPackageSaysWhetherItIsForOtherPrograms() {
        assertThat(PRODUCT.stream()
                        .filter(type -> !ProductClasses.isInternal(type))
                        .map(JavaClass::getPackage)
                        .filter(found -> !found.isAnnotatedWith(API.class))
                        .map(JavaPackage::getName)
                        .distinct())
                .containsExactlyInAnyOrder("io.regimewatch.schemas", "io.regimewatch.model.regime");
    }

    /** The last bit of these may differ between machines, and an instance that takes a market over would revise its days. */
    @Test
    void whatTheMonitorReachesUsesStrictMath() {
        Set<JavaClass> reached = new HashSet<>();
        reach(PRODUCT.get(MarketMonitor.class), reached);

        assertThat(reached).contains(PRODUCT.get(MarketModel.class));
        assertThat(reached.stream()
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(call -> call.getTargetOwner().isEquivalentTo(Math.class)
                                && call.getName()
                                        .matches("exp|expm1|log|log10|log1p|pow|cbrt|hypot|a?(sin|cos|tan)[h2]?"))
                        .map(call -> call.getOrigin().getFullName() + " calls Math." + call.getName()))
                .isEmpty();
    }

    private static void reach(JavaClass type, Set<JavaClass> reached) {
        if (type.getPackageName().startsWith("io.regimewatch") && reached.add(type)) {
            type.getDirectDependenciesFromSelf()
                    .forEach(used -> reach(used.getTargetClass().getBaseComponentType(), reached));
            type.getSubclasses().forEach(subclass -> reach(subclass, reached));
        }
    }

    private static Stream<JavaClass> signatures(JavaClass type) {
        Stream<JavaType> parents = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream());
        return Stream.concat(
                parents.flatMap(parent -> parent.getAllInvolvedRawTypes().stream()),
                type.getMembers().stream()
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                || member.getModifiers().contains(JavaModifier.PROTECTED))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream()));
    }
}
