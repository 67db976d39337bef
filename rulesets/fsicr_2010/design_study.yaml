title: A design study in place of the propulsion formulas (6.7)
topic: propulsion
basis: inferred

inputs:
  propulsors.design_study:
    title: A design study takes the place of 6.5 and 6.6
    about: Leave this and the three keys on the study out unless there is one.
    type: boolean
    clause: "6.7.1"
  propulsors.study_accepted:
    title: The Administration or the classification society has accepted the study
    type: boolean
    clause: "6.7.1"
  propulsors.study_loads:
    title: The study has the ice conditions of 6.3 and sound hydrodynamic and ice loads, both for fatigue and at their greatest
    type: boolean
    clause: "6.7.2"
  propulsors.study_design_levels:
    title: The study shows fair margins on yield and fatigue, and no harmful torsional resonance
    type: boolean
    clause: "6.7.3"

formulas:
  propulsors.by_formulas: {title: Designed to 6.5 and 6.6, expr: not (given(design_study) and design_study), clause: "6.7.1"}

checks:
  propulsors.study_accepted:
    title: 'Propulsor "{member}", design study accepted'
    when: not by_formulas
    declared: study_accepted
    clause: "6.7.1"
  propulsors.study_loads:
    title: 'Propulsor "{member}", loads of the study'
    when: not by_formulas
    declared: study_loads
    clause: "6.7.2"
  propulsors.study_design_levels:
    title: 'Propulsor "{member}", levels of the study'
    when: not by_formulas
    declared: study_design_levels
    clause: "6.7.3"

notes:
  design_study:
    each: propulsors
    when: not by_formulas
    level: condition
    text: A design study replaces 6.5 and 6.6, so the strength of the propulsor is declared and was not checked (6.7).
    clause: "6.7"
