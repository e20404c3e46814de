package org.thalweg.codegen;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs the EMF generator without an IDE. The one argument is the model bundle's folder. */
public final class GenerateModel {
  private GenerateModel() {}

  public static void main(String[] args) throws Exception {
    var bundle = Path.of(args[0]).toRealPath();
    EcorePlugin.getPlatformResourceMap().put("org.thalweg.model", URI.createFileURI(bundle + "/"));
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
    var resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    var file = URI.createPlatformResourceURI("org.thalweg.model/model/sewer.genmodel", true);
    var resource = resources.getResource(file, true);
    var model = (GenModel) resource.getContents().get(0);
    model.reconcile();
    resource.save(Map.of());
    model.setCanGenerate(true);
    // Without a plug-in id the generator leaves the hand-written manifest and plugin.xml alone.
    model.setModelPluginID(null);
    var generator = new Generator();
    generator.setInput(model);
    var result =
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
    if (result.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(result.toString());
    }
  }
}
