package inspect;

import org.apache.maven.model.Model;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.StringModelSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.BasicVerifier;

/** Does two jobs of a build tool: it works out an effective pom, and relocates a class. */
public class Inspect {
    public static void main(String[] args) throws Exception {
        String pom = "<project><modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>a</artifactId>"
                + "<version>1</version><name>${project.artifactId}</name></project>";
        Model model = new DefaultModelBuilderFactory().newInstance()
                .build(new DefaultModelBuildingRequest().setModelSource(new StringModelSource(pom))).getEffectiveModel();
        if (!model.getName().equals("a")) throw new IllegalStateException(model.getName());

        ClassNode moved = new ClassNode();
        new ClassReader("org.apache.maven.model.Model")
                .accept(new ClassRemapper(moved, new SimpleRemapper("org/apache/maven/model/Model", "moved/Model")), 0);
        for (MethodNode method : moved.methods) new Analyzer<>(new BasicVerifier()).analyze(moved.name, method);
        if (!moved.name.equals("moved/Model")) throw new IllegalStateException(moved.name);
    }
}
