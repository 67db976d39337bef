examples:
  Ice1:
    source: Table 4
    ship: {russian_class: Ice1}
    expect: {h_pack_ice: 0.40, h_escorted: 0.35, h_winter: null, h_summer: null}
  Ice2:
    source: Table 4
    ship: {russian_class: Ice2}
    expect: {h_pack_ice: 0.55, h_escorted: 0.50, h_winter: null, h_summer: null}
  Ice3:
    source: Table 4
    ship: {russian_class: Ice3}
    expect: {h_pack_ice: 0.70, h_escorted: 0.65, h_winter: null, h_summer: null}
  Arc4:
    source: Table 4
    ship: {russian_class: Arc4}
    expect: {h_winter: 0.60, h_summer: 0.80, h_pack_ice: null, h_escorted: null}
  Arc5:
    source: Table 4
    ship: {russian_class: Arc5}
    expect: {h_winter: 0.80, h_summer: 1.00, h_pack_ice: null, h_escorted: null}
  Arc6:
    source: Table 4
    ship: {russian_class: Arc6}
    expect: {h_winter: 1.10, h_summer: 1.30, h_pack_ice: null, h_escorted: null}
  Arc7:
    source: Table 4
    ship: {russian_class: Arc7}
    expect: {h_winter: 1.40, h_summer: 1.70, h_pack_ice: null, h_escorted: null}
  Arc8:
    source: Table 4
    ship: {russian_class: Arc8}
    expect: {h_winter: 2.10, h_summer: 3.00, h_pack_ice: null, h_escorted: null}
  Arc9:
    source: Table 4
    ship: {russian_class: Arc9}
    expect: {h_winter: 3.50, h_summer: 4.00, h_pack_ice: null, h_escorted: null}
  steel_PC1_10_mm:
    source: Fig. 40
    ship: {polar_class: PC1, exposed_thickness: 10, high_tensile: no}
    expect: {steel_grade: B}
  steel_PC2_10_mm:
    source: Fig. 40
    ship: {polar_class: PC2, exposed_thickness: 10, high_tensile: yes}
    expect: {steel_grade: AH}
  steel_PC3_10_5_mm:
    source: Fig. 40
    ship: {polar_class: PC3, exposed_thickness: 10.5, high_tensile: no}
    expect: {steel_grade: D}
  steel_PC5_25_mm:
    source: Fig. 40
    ship: {polar_class: PC5, exposed_thickness: 25, high_tensile: yes}
    expect: {steel_grade: DH}
  steel_PC5_25_5_mm:
    source: Fig. 40
    ship: {polar_class: PC5, exposed_thickness: 25.5, high_tensile: no}
    expect: {steel_grade: E}
    notes: [single_strake]
  steel_PC4_50_mm:
    source: Fig. 40
    ship: {polar_class: PC4, exposed_thickness: 50, high_tensile: yes}
    expect: {steel_grade: EH}
  steel_PC6_25_mm:
    source: Fig. 40
    ship: {polar_class: PC6, exposed_thickness: 25, high_tensile: no}
    expect: {steel_grade: B}
  steel_PC7_25_mm:
    source: Fig. 40
    ship: {polar_class: PC7, exposed_thickness: 25, high_tensile: yes}
    expect: {steel_grade: AH}
  steel_PC6_25_5_mm:
    source: Fig. 40
    ship: {polar_class: PC6, exposed_thickness: 25.5, high_tensile: yes}
    expect: {steel_grade: DH}
  steel_PC7_50_mm:
    source: Fig. 40
    ship: {polar_class: PC7, exposed_thickness: 50, high_tensile: no}
    expect: {steel_grade: D}
  steel_PC7_50_5_mm:
    source: Fig. 40
    ship: {polar_class: PC7, exposed_thickness: 50.5, high_tensile: no}
    expect: {steel_grade: null}
