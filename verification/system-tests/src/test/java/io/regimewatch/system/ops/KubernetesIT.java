package io.regimewatch.system.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.kit.Ports;
import io.regimewatch.system.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manifests against a real API server on loopback. No pod runs, since there is no node. */
class KubernetesIT {
    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void stop() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
    }

    @Test
    void theExampleAppliesUnderTheRestrictedPodPolicy() throws Exception {
        Program kubectl = Program.named("kubectl");
        String server = startServer();
        Function<String, Program.Ending> run = words -> kubectl.run(
                folder,
                "",
                Stream.concat(
                                Stream.of(
                                        "--kubeconfig=/dev/null",
                                        "--cache-dir=cache",
                                        "--server=" + server,
                                        "--token=secret",
                                        "--certificate-authority=certs/apiserver.crt"),
                                Stream.of(words.split(" ")))
                        .toArray());
        await().atMost(Product.PATIENCE)
                .until(() -> run.apply("create namespace regimewatch").exit() == 0);
        run.apply("label namespace regimewatch pod-security.kubernetes.io/enforce=restricted"
                        + " pod-security.kubernetes.io/warn=restricted")
                .success();

        // The Prometheus Operator's kinds are not installed here.
        Files.writeString(
                folder.resolve("all.json"),
                Trees.documents(kubectl.run("kustomize", "deploy/kubernetes/example")
                                .success())
                        .stream()
                        .filter(object -> !object.get("kind").asText().equals("PodMonitor"))
                        .map(JsonNode::toString)
                        .collect(Collectors.joining("\n")));
        String apply = "apply -n regimewatch --validate=strict --warnings-as-errors -f ";
        assertThat(run.apply(apply + "all.json").success()).contains("statefulset.apps/", "deployment.apps/");

        Files.writeString(
                folder.resolve("root.json"),
                Files.readString(folder.resolve("all.json"))
                        .replace("\"runAsNonRoot\":true", "\"runAsNonRoot\":false"));
        assertThat(run.apply(apply + "root.json").output())
                .as("the policy is in force")
                .contains("PodSecurity");
    }

    @Test
    void actionlintAcceptsTheWorkflow() {
        assertThat(Program.named("actionlint").run(".github/workflows/ci.yml").success())
                .isEmpty();
    }

    private String startServer() throws Exception {
        Program api = Program.named("kube-apiserver");
        String store = "http://127.0.0.1:" + Ports.free();
        int port = Ports.free();
        start(
                Program.named("etcd"),
                "--data-dir=etcd",
                "--listen-client-urls=" + store,
                "--advertise-client-urls=" + store,
                "--listen-peer-urls=http://127.0.0.1:" + Ports.free());
        Files.writeString(folder.resolve("tokens.csv"), "secret,admin,1,system:masters\n");
        byte[] key = KeyPairGenerator.getInstance("RSA")
                .generateKeyPair()
                .getPrivate()
                .getEncoded();
        Files.writeString(
                folder.resolve("key.pem"),
                "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                        .formatted("PRIVATE KEY", Base64.getMimeEncoder().encodeToString(key)));
        start(
                api,
                "--etcd-servers=" + store,
                "--secure-port=" + port,
                "--bind-address=127.0.0.1",
                "--advertise-address=127.0.0.1",
                "--endpoint-reconciler-type=none",
                "--cert-dir=certs",
                "--token-auth-file=tokens.csv",
                "--service-account-key-file=key.pem",
                "--service-account-signing-key-file=key.pem",
                "--service-account-issuer=https://127.0.0.1",
                "--service-cluster-ip-range=10.0.0.0/24");
        return "https://127.0.0.1:" + port;
    }

    private void start(Program program, String... arguments) throws IOException {
        started.add(program.builder(List.of(arguments))
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(started.size() + ".log").toFile())
                .start());
    }
}
