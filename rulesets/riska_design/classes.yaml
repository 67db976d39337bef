title: What the Russian classes permit, and steel grades (5 and 6)
topic: classes
basis: confirmed

inputs:
  russian_class:
    title: Ice class of the Russian Maritime Register
    choices: [Ice1, Ice2, Ice3, Arc4, Arc5, Arc6, Arc7, Arc8, Arc9]
    clause: Table 4
  polar_class: {title: Polar class, choices: [PC1, PC2, PC3, PC4, PC5, PC6, PC7], clause: Fig. 40}
  exposed_thickness: {title: Thickness of the exposed plating, symbol: t, unit: mm, above: 0, usual: [4, 100], clause: Fig. 40}
  high_tensile: {title: The plating is of higher tensile steel, type: boolean, clause: Fig. 40}

constants:
  h_pack_ice:
    title: Ice thickness permitted alone in open pack ice, at 5 knots
    by: russian_class
    values: {Ice1: 0.40, Ice2: 0.55, Ice3: 0.70}
    otherwise: null
    output: true
    unit: m
    clause: Table 4
  h_escorted:
    title: Ice thickness permitted behind an icebreaker in compact ice, at 3 knots
    by: russian_class
    values: {Ice1: 0.35, Ice2: 0.50, Ice3: 0.65}
    otherwise: null
    output: true
    unit: m
    clause: Table 4
  h_winter:
    title: Ice thickness permitted in winter and spring
    about: &ice >-
      In open first-year ice for Arc4 to Arc6, close first-year ice for Arc7, close second-year ice for Arc8,
      and very close or compact multi-year ice for Arc9.
    by: russian_class
    values: {Arc4: 0.6, Arc5: 0.8, Arc6: 1.1, Arc7: 1.4, Arc8: 2.1, Arc9: 3.5}
    otherwise: null
    output: true
    unit: m
    clause: Table 4
  h_summer:
    title: Ice thickness permitted in summer and autumn
    about: *ice
    by: russian_class
    values: {Arc4: 0.8, Arc5: 1.0, Arc6: 1.3, Arc7: 1.7, Arc8: 3.0, Arc9: 4.0}
    otherwise: null
    output: true
    unit: m
    clause: Table 4

formulas:
  steel_grade:
    title: Steel grade of exposed plating, material class II
    about: As Riska quotes Lloyd's Register's rules of July 2010.
    choices: [B, D, E, AH, DH, EH]
    clause: Fig. 40
    cases:
      - {when: exposed_thickness > 50, out_of_range: "The table ends at 50 mm; the plating is {exposed_thickness}."}
      - when: exposed_thickness <= 10 or (exposed_thickness <= 25 and polar_class in ('PC6', 'PC7'))
        expr: "'AH' if high_tensile else 'B'"
      - when: exposed_thickness <= 25 or polar_class in ('PC6', 'PC7')
        expr: "'DH' if high_tensile else 'D'"
      - expr: "'EH' if high_tensile else 'E'"

notes:
  single_strake:
    when: 25 < exposed_thickness <= 30 and polar_class not in ('PC6', 'PC7')
    text: >-
      Grade D or DH will do for one strake of side shell, at most 1.8 m wide, that starts 0.3 m under the
      lowest ice waterline.
    clause: Fig. 40, note 2
