/**
 */
package org.thalweg.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Drawing Kind</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What the geometry of a street drawing shows.
 * <!-- end-model-doc -->
 * @see org.thalweg.model.SewerPackage#getDrawingKind()
 * @model
 * @generated
 */
public enum DrawingKind implements Enumerator {
	/**
	 * The '<em><b>CURBS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CURBS_VALUE
	 * @generated
	 * @ordered
	 */
	CURBS(0, "CURBS", "curbs"),

	/**
	 * The '<em><b>POLYGONS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #POLYGONS_VALUE
	 * @generated
	 * @ordered
	 */
	POLYGONS(1, "POLYGONS", "polygons"),

	/**
	 * The '<em><b>CENTRELINES</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CENTRELINES_VALUE
	 * @generated
	 * @ordered
	 */
	CENTRELINES(2, "CENTRELINES", "centrelines");

	/**
	 * The '<em><b>CURBS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CURBS
	 * @model literal="curbs"
	 * @generated
	 * @ordered
	 */
	public static final int CURBS_VALUE = 0;

	/**
	 * The '<em><b>POLYGONS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #POLYGONS
	 * @model literal="polygons"
	 * @generated
	 * @ordered
	 */
	public static final int POLYGONS_VALUE = 1;

	/**
	 * The '<em><b>CENTRELINES</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CENTRELINES
	 * @model literal="centrelines"
	 * @generated
	 * @ordered
	 */
	public static final int CENTRELINES_VALUE = 2;

	/**
	 * An array of all the '<em><b>Drawing Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final DrawingKind[] VALUES_ARRAY =
		new DrawingKind[] {
			CURBS,
			POLYGONS,
			CENTRELINES,
		};

	/**
	 * A public read-only list of all the '<em><b>Drawing Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<DrawingKind> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Drawing Kind</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static DrawingKind get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			DrawingKind result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Drawing Kind</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static DrawingKind getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			DrawingKind result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Drawing Kind</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static DrawingKind get(int value) {
		switch (value) {
			case CURBS_VALUE: return CURBS;
			case POLYGONS_VALUE: return POLYGONS;
			case CENTRELINES_VALUE: return CENTRELINES;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private DrawingKind(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //DrawingKind
