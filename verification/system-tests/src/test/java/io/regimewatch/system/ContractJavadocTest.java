package io.regimewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.doctree.ParamTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import io.regimewatch.cli.Checkout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class ContractJavadocTest {
    @Test
    void everyFieldOfTheContractsRecordsIsExplained() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
                Stream<Path> folder = Files.list(Checkout.file("schemas/src/main/java/io/regimewatch/schemas"))) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    files,
                    null,
                    null,
                    null,
                    files.getJavaFileObjectsFromPaths(
                            folder.filter(Files::isRegularFile).toList()));
            Components components = new Components(DocTrees.instance(task));
            task.parse().forEach(unit -> components.scan(unit, ""));

            assertThat(components.explained).hasSizeGreaterThan(100);
            assertThat(components.unexplained).isEmpty();
        }
    }

    /** Sorts the components of public records by whether a {@code @param} tag describes them. */
    private static final class Components extends TreePathScanner<Void, String> {
        private final DocTrees docs;
        private final List<String> explained = new ArrayList<>();
        private final List<String> unexplained = new ArrayList<>();

        Components(DocTrees docs) {
            this.docs = docs;
        }

        @Override
        public Void visitClass(ClassTree type, String outer) {
            if (!type.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
                return null;
            }
            String prefix = outer + type.getSimpleName() + ".";
            List<String> described = Stream.ofNullable(docs.getDocCommentTree(getCurrentPath()))
                    .flatMap(comment -> comment.getBlockTags().stream())
                    .flatMap(tag -> tag instanceof ParamTree param
                                    && !param.getDescription().isEmpty()
                            ? Stream.of(param.getName().toString())
                            : Stream.empty())
                    .toList();
            for (Tree member : type.getKind() == Tree.Kind.RECORD ? type.getMembers() : List.<Tree>of()) {
                if (member instanceof VariableTree field
                        && !field.getModifiers().getFlags().contains(Modifier.STATIC)) {
                    (described.contains(field.getName().toString()) ? explained : unexplained)
                            .add(prefix + field.getName());
                }
            }
            return super.visitClass(type, prefix);
        }
    }
}
