/**
 */
package org.thalweg.model;

import org.eclipse.emf.common.util.EMap;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Alternative</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One layout and its design, with the settings that made them.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.Alternative#getName <em>Name</em>}</li>
 *   <li>{@link org.thalweg.model.Alternative#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.thalweg.model.Alternative#getRules <em>Rules</em>}</li>
 *   <li>{@link org.thalweg.model.Alternative#getRuleText <em>Rule Text</em>}</li>
 *   <li>{@link org.thalweg.model.Alternative#getTemplates <em>Templates</em>}</li>
 *   <li>{@link org.thalweg.model.Alternative#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.thalweg.model.Alternative#isEdited <em>Edited</em>}</li>
 *   <li>{@link org.thalweg.model.Alternative#getAround <em>Around</em>}</li>
 *   <li>{@link org.thalweg.model.Alternative#getLayout <em>Layout</em>}</li>
 *   <li>{@link org.thalweg.model.Alternative#getDesign <em>Design</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getAlternative()
 * @model
 * @generated
 */
public interface Alternative extends Identified {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.thalweg.model.SewerPackage#getAlternative_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Alternative#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.thalweg.model.SewerPackage#getAlternative_Notes()
	 * @model default=""
	 * @generated
	 */
	String getNotes();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Alternative#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	void setNotes(String value);

	/**
	 * Returns the value of the '<em><b>Rules</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of an installed rule set, or the name of the rule file that ruleText came from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rules</em>' attribute.
	 * @see #setRules(String)
	 * @see org.thalweg.model.SewerPackage#getAlternative_Rules()
	 * @model required="true"
	 * @generated
	 */
	String getRules();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Alternative#getRules <em>Rules</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rules</em>' attribute.
	 * @see #getRules()
	 * @generated
	 */
	void setRules(String value);

	/**
	 * Returns the value of the '<em><b>Rule Text</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The text of the rule file when the plan was made, or empty if the rule set is an installed one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rule Text</em>' attribute.
	 * @see #setRuleText(String)
	 * @see org.thalweg.model.SewerPackage#getAlternative_RuleText()
	 * @model default=""
	 * @generated
	 */
	String getRuleText();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Alternative#getRuleText <em>Rule Text</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rule Text</em>' attribute.
	 * @see #getRuleText()
	 * @generated
	 */
	void setRuleText(String value);

	/**
	 * Returns the value of the '<em><b>Templates</b></em>' map.
	 * The key is of type {@link java.lang.String},
	 * and the value is of type {@link java.lang.String},
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * By id, the text that each template behind the rules had when the plan was made. A template that is not here is looked for among those installed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Templates</em>' map.
	 * @see org.thalweg.model.SewerPackage#getAlternative_Templates()
	 * @model mapType="org.thalweg.model.Setting&lt;org.eclipse.emf.ecore.EString, org.eclipse.emf.ecore.EString&gt;"
	 * @generated
	 */
	EMap<String, String> getTemplates();

	/**
	 * Returns the value of the '<em><b>Settings</b></em>' map.
	 * The key is of type {@link java.lang.String},
	 * and the value is of type {@link java.lang.String},
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Solver choices and their settings, by the names of the command line options.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Settings</em>' map.
	 * @see org.thalweg.model.SewerPackage#getAlternative_Settings()
	 * @model mapType="org.thalweg.model.Setting&lt;org.eclipse.emf.ecore.EString, org.eclipse.emf.ecore.EString&gt;"
	 * @generated
	 */
	EMap<String, String> getSettings();

	/**
	 * Returns the value of the '<em><b>Edited</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it was changed by hand since the solvers made it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Edited</em>' attribute.
	 * @see #setEdited(boolean)
	 * @see org.thalweg.model.SewerPackage#getAlternative_Edited()
	 * @model
	 * @generated
	 */
	boolean isEdited();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Alternative#isEdited <em>Edited</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Edited</em>' attribute.
	 * @see #isEdited()
	 * @generated
	 */
	void setEdited(boolean value);

	/**
	 * Returns the value of the '<em><b>Around</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of the alternative that holds the other sewer system in the same streets, which this one was laid around. Null if there is none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Around</em>' attribute.
	 * @see #setAround(String)
	 * @see org.thalweg.model.SewerPackage#getAlternative_Around()
	 * @model
	 * @generated
	 */
	String getAround();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Alternative#getAround <em>Around</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Around</em>' attribute.
	 * @see #getAround()
	 * @generated
	 */
	void setAround(String value);

	/**
	 * Returns the value of the '<em><b>Layout</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Layout</em>' containment reference.
	 * @see #setLayout(Layout)
	 * @see org.thalweg.model.SewerPackage#getAlternative_Layout()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Layout getLayout();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Alternative#getLayout <em>Layout</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Layout</em>' containment reference.
	 * @see #getLayout()
	 * @generated
	 */
	void setLayout(Layout value);

	/**
	 * Returns the value of the '<em><b>Design</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null until the layout is designed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Design</em>' containment reference.
	 * @see #setDesign(Design)
	 * @see org.thalweg.model.SewerPackage#getAlternative_Design()
	 * @model containment="true"
	 * @generated
	 */
	Design getDesign();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Alternative#getDesign <em>Design</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Design</em>' containment reference.
	 * @see #getDesign()
	 * @generated
	 */
	void setDesign(Design value);

} // Alternative
