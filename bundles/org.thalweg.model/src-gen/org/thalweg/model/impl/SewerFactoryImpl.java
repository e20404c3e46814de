/**
 */
package org.thalweg.model.impl;

import java.util.Map;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.locationtech.jts.geom.Geometry;

import org.thalweg.model.*;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class SewerFactoryImpl extends EFactoryImpl implements SewerFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static SewerFactory init() {
		try {
			SewerFactory theSewerFactory = (SewerFactory)EPackage.Registry.INSTANCE.getEFactory(SewerPackage.eNS_URI);
			if (theSewerFactory != null) {
				return theSewerFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new SewerFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SewerFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case SewerPackage.SITE: return createSite();
			case SewerPackage.STREET_DRAWING: return createStreetDrawing();
			case SewerPackage.NEIGHBORHOOD: return createNeighborhood();
			case SewerPackage.INTERSECTION: return createIntersection();
			case SewerPackage.ROAD: return createRoad();
			case SewerPackage.REPAIR: return createRepair();
			case SewerPackage.LEVEL_GROUND: return createLevelGround();
			case SewerPackage.HEIGHT_GRID: return createHeightGrid();
			case SewerPackage.TIN_SURFACE: return createTinSurface();
			case SewerPackage.SPOT_HEIGHTS: return createSpotHeights();
			case SewerPackage.UTILITY: return createUtility();
			case SewerPackage.NO_DIG_AREA: return createNoDigArea();
			case SewerPackage.LOAD_LAYER: return createLoadLayer();
			case SewerPackage.ALTERNATIVE: return createAlternative();
			case SewerPackage.SETTING: return (EObject)createSetting();
			case SewerPackage.LAYOUT: return createLayout();
			case SewerPackage.MANHOLE: return createManhole();
			case SewerPackage.PIPE: return createPipe();
			case SewerPackage.CUT: return createCut();
			case SewerPackage.UNSERVED_STREET: return createUnservedStreet();
			case SewerPackage.DESIGN: return createDesign();
			case SewerPackage.PIPE_DESIGN: return createPipeDesign();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case SewerPackage.DRAWING_KIND:
				return createDrawingKindFromString(eDataType, initialValue);
			case SewerPackage.REPAIR_KIND:
				return createRepairKindFromString(eDataType, initialValue);
			case SewerPackage.LOAD_KIND:
				return createLoadKindFromString(eDataType, initialValue);
			case SewerPackage.MANHOLE_KIND:
				return createManholeKindFromString(eDataType, initialValue);
			case SewerPackage.GEOMETRY:
				return createGeometryFromString(eDataType, initialValue);
			case SewerPackage.HEIGHTS:
				return createHeightsFromString(eDataType, initialValue);
			case SewerPackage.INDICES:
				return createIndicesFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case SewerPackage.DRAWING_KIND:
				return convertDrawingKindToString(eDataType, instanceValue);
			case SewerPackage.REPAIR_KIND:
				return convertRepairKindToString(eDataType, instanceValue);
			case SewerPackage.LOAD_KIND:
				return convertLoadKindToString(eDataType, instanceValue);
			case SewerPackage.MANHOLE_KIND:
				return convertManholeKindToString(eDataType, instanceValue);
			case SewerPackage.GEOMETRY:
				return convertGeometryToString(eDataType, instanceValue);
			case SewerPackage.HEIGHTS:
				return convertHeightsToString(eDataType, instanceValue);
			case SewerPackage.INDICES:
				return convertIndicesToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Site createSite() {
		SiteImpl site = new SiteImpl();
		return site;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StreetDrawing createStreetDrawing() {
		StreetDrawingImpl streetDrawing = new StreetDrawingImpl();
		return streetDrawing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Neighborhood createNeighborhood() {
		NeighborhoodImpl neighborhood = new NeighborhoodImpl();
		return neighborhood;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Intersection createIntersection() {
		IntersectionImpl intersection = new IntersectionImpl();
		return intersection;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Road createRoad() {
		RoadImpl road = new RoadImpl();
		return road;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Repair createRepair() {
		RepairImpl repair = new RepairImpl();
		return repair;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LevelGround createLevelGround() {
		LevelGroundImpl levelGround = new LevelGroundImpl();
		return levelGround;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public HeightGrid createHeightGrid() {
		HeightGridImpl heightGrid = new HeightGridImpl();
		return heightGrid;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TinSurface createTinSurface() {
		TinSurfaceImpl tinSurface = new TinSurfaceImpl();
		return tinSurface;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SpotHeights createSpotHeights() {
		SpotHeightsImpl spotHeights = new SpotHeightsImpl();
		return spotHeights;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Utility createUtility() {
		UtilityImpl utility = new UtilityImpl();
		return utility;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NoDigArea createNoDigArea() {
		NoDigAreaImpl noDigArea = new NoDigAreaImpl();
		return noDigArea;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LoadLayer createLoadLayer() {
		LoadLayerImpl loadLayer = new LoadLayerImpl();
		return loadLayer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Alternative createAlternative() {
		AlternativeImpl alternative = new AlternativeImpl();
		return alternative;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Map.Entry<String, String> createSetting() {
		SettingImpl setting = new SettingImpl();
		return setting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Layout createLayout() {
		LayoutImpl layout = new LayoutImpl();
		return layout;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Manhole createManhole() {
		ManholeImpl manhole = new ManholeImpl();
		return manhole;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Pipe createPipe() {
		PipeImpl pipe = new PipeImpl();
		return pipe;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Cut createCut() {
		CutImpl cut = new CutImpl();
		return cut;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public UnservedStreet createUnservedStreet() {
		UnservedStreetImpl unservedStreet = new UnservedStreetImpl();
		return unservedStreet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Design createDesign() {
		DesignImpl design = new DesignImpl();
		return design;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PipeDesign createPipeDesign() {
		PipeDesignImpl pipeDesign = new PipeDesignImpl();
		return pipeDesign;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawingKind createDrawingKindFromString(EDataType eDataType, String initialValue) {
		DrawingKind result = DrawingKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDrawingKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public RepairKind createRepairKindFromString(EDataType eDataType, String initialValue) {
		RepairKind result = RepairKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertRepairKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LoadKind createLoadKindFromString(EDataType eDataType, String initialValue) {
		LoadKind result = LoadKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertLoadKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ManholeKind createManholeKindFromString(EDataType eDataType, String initialValue) {
		ManholeKind result = ManholeKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertManholeKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Geometry createGeometry(final String it) {
		return org.thalweg.model.files.Literals.parseGeometry(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Geometry createGeometryFromString(EDataType eDataType, String initialValue) {
		return createGeometry(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertGeometry(final Geometry it) {
		return org.thalweg.model.files.Literals.formatGeometry(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertGeometryToString(EDataType eDataType, Object instanceValue) {
		return convertGeometry((Geometry)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public double[] createHeights(final String it) {
		return org.thalweg.model.files.Literals.parseNumbers(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public double[] createHeightsFromString(EDataType eDataType, String initialValue) {
		return createHeights(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertHeights(final double[] it) {
		return org.thalweg.model.files.Literals.formatNumbers(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertHeightsToString(EDataType eDataType, Object instanceValue) {
		return convertHeights((double[])instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public int[] createIndices(final String it) {
		return org.thalweg.model.files.Literals.parseIndices(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public int[] createIndicesFromString(EDataType eDataType, String initialValue) {
		return createIndices(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertIndices(final int[] it) {
		return org.thalweg.model.files.Literals.formatIndices(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertIndicesToString(EDataType eDataType, Object instanceValue) {
		return convertIndices((int[])instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SewerPackage getSewerPackage() {
		return (SewerPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static SewerPackage getPackage() {
		return SewerPackage.eINSTANCE;
	}

} //SewerFactoryImpl
