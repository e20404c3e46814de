/**
 */
package org.thalweg.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Load Kind</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What the amounts of a load layer are. Sanitary sewers take people, dwellings, sewage (a mean flow, which is peaked) and inflow (a design flow, which is not). Storm sewers take storm-inflow and runoff (a coefficient from 0 to 1).
 * <!-- end-model-doc -->
 * @see org.thalweg.model.SewerPackage#getLoadKind()
 * @model
 * @generated
 */
public enum LoadKind implements Enumerator {
	/**
	 * The '<em><b>PEOPLE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PEOPLE_VALUE
	 * @generated
	 * @ordered
	 */
	PEOPLE(0, "PEOPLE", "people"),

	/**
	 * The '<em><b>DWELLINGS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DWELLINGS_VALUE
	 * @generated
	 * @ordered
	 */
	DWELLINGS(1, "DWELLINGS", "dwellings"),

	/**
	 * The '<em><b>SEWAGE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SEWAGE_VALUE
	 * @generated
	 * @ordered
	 */
	SEWAGE(2, "SEWAGE", "sewage"),

	/**
	 * The '<em><b>INFLOW</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #INFLOW_VALUE
	 * @generated
	 * @ordered
	 */
	INFLOW(3, "INFLOW", "inflow"),

	/**
	 * The '<em><b>STORM INFLOW</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #STORM_INFLOW_VALUE
	 * @generated
	 * @ordered
	 */
	STORM_INFLOW(4, "STORM_INFLOW", "storm-inflow"),

	/**
	 * The '<em><b>RUNOFF</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RUNOFF_VALUE
	 * @generated
	 * @ordered
	 */
	RUNOFF(5, "RUNOFF", "runoff");

	/**
	 * The '<em><b>PEOPLE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PEOPLE
	 * @model literal="people"
	 * @generated
	 * @ordered
	 */
	public static final int PEOPLE_VALUE = 0;

	/**
	 * The '<em><b>DWELLINGS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DWELLINGS
	 * @model literal="dwellings"
	 * @generated
	 * @ordered
	 */
	public static final int DWELLINGS_VALUE = 1;

	/**
	 * The '<em><b>SEWAGE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SEWAGE
	 * @model literal="sewage"
	 * @generated
	 * @ordered
	 */
	public static final int SEWAGE_VALUE = 2;

	/**
	 * The '<em><b>INFLOW</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #INFLOW
	 * @model literal="inflow"
	 * @generated
	 * @ordered
	 */
	public static final int INFLOW_VALUE = 3;

	/**
	 * The '<em><b>STORM INFLOW</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #STORM_INFLOW
	 * @model literal="storm-inflow"
	 * @generated
	 * @ordered
	 */
	public static final int STORM_INFLOW_VALUE = 4;

	/**
	 * The '<em><b>RUNOFF</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RUNOFF
	 * @model literal="runoff"
	 * @generated
	 * @ordered
	 */
	public static final int RUNOFF_VALUE = 5;

	/**
	 * An array of all the '<em><b>Load Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final LoadKind[] VALUES_ARRAY =
		new LoadKind[] {
			PEOPLE,
			DWELLINGS,
			SEWAGE,
			INFLOW,
			STORM_INFLOW,
			RUNOFF,
		};

	/**
	 * A public read-only list of all the '<em><b>Load Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<LoadKind> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Load Kind</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LoadKind get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			LoadKind result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Load Kind</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LoadKind getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			LoadKind result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Load Kind</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LoadKind get(int value) {
		switch (value) {
			case PEOPLE_VALUE: return PEOPLE;
			case DWELLINGS_VALUE: return DWELLINGS;
			case SEWAGE_VALUE: return SEWAGE;
			case INFLOW_VALUE: return INFLOW;
			case STORM_INFLOW_VALUE: return STORM_INFLOW;
			case RUNOFF_VALUE: return RUNOFF;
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
	private LoadKind(int value, String name, String literal) {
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
	
} //LoadKind
